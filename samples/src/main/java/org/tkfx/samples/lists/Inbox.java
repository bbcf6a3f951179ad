package org.tkfx.samples.lists;

import static org.tkfx.samples.lists.Mail.Sender.ACCOUNTS;
import static org.tkfx.samples.lists.Mail.Sender.BUILDS;
import static org.tkfx.samples.lists.Mail.Sender.FACILITIES;
import static org.tkfx.samples.lists.Mail.Sender.HELP;
import static org.tkfx.samples.lists.Mail.Sender.LIBRARY;
import static org.tkfx.samples.lists.Mail.Sender.SHIPPING;
import static org.tkfx.samples.lists.Mail.Sender.TRAVEL;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.tkfx.samples.lists.Mail.Sender;

/** Makes up mails, which share a few texts. */
final class Inbox {
    private static final int MAX_GAP_SECONDS = 1500;

    private record Topic(Sender sender, String subject, String preview) {}

    private static final List<Topic> TOPICS = List.of(
            new Topic(
                    BUILDS,
                    "The nightly build is green again",
                    "All tests passed, and the installers are ready to try."),
            new Topic(TRAVEL, "Your train tickets", "Coach 7, seat 42, by the window. The return is open for a month."),
            new Topic(ACCOUNTS, "Expenses approved", "The amount will be paid with your next salary."),
            new Topic(SHIPPING, "A parcel is waiting for you", "Collect it from the post room before five o'clock."),
            new Topic(HELP, "Your new laptop is ready", "Bring the old one along, and we will move your files over."),
            new Topic(LIBRARY, "The book you reserved has arrived", "We will keep it at the front desk for a week."),
            new Topic(FACILITIES, "Fire drill on Thursday", "Leave by the nearest stairs and meet in the car park."),
            new Topic(
                    ACCOUNTS,
                    "A receipt is missing",
                    "Please send the one for the hotel, so that we can close the claim."),
            new Topic(BUILDS, "Release candidate published", "Two weeks of testing start today. Report what you find."),
            new Topic(SHIPPING, "Your order has left the warehouse", "It should reach you within two working days."),
            new Topic(TRAVEL, "Hotel confirmed", "Two nights with breakfast, a short walk from the station."),
            new Topic(
                    FACILITIES, "The lift is working again", "Thank you for your patience, and for taking the stairs."),
            new Topic(
                    HELP,
                    "Maintenance this weekend",
                    "The file server will be offline from Saturday noon until Sunday."),
            new Topic(
                    LIBRARY, "Three loans are due soon", "You can renew them twice, unless someone else is waiting."));

    private Inbox() {}

    /** Returns so many mails, the newest first. */
    static List<Mail> of(int size) {
        Random random = new Random(1);
        List<Topic> topics = new ArrayList<>(TOPICS);
        List<Mail> mails = new ArrayList<>(size);
        long second = Instant.now().getEpochSecond();
        for (int i = 0; i < size; i++) {
            if (i > 0 && i % topics.size() == 0) {
                Collections.shuffle(topics, random);
            }
            Topic topic = topics.get(i % topics.size());
            second -= random.nextInt(MAX_GAP_SECONDS);
            int unread = random.nextBoolean() ? 0 : random.nextInt(1, 13);
            mails.add(new Mail(topic.sender(), topic.subject(), topic.preview(), second, unread));
        }
        return mails;
    }
}
