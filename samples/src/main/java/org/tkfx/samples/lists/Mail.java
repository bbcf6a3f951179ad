package org.tkfx.samples.lists;

import java.time.Instant;

/** A conversation. Its fields are plain, because a million properties would cost more than the mails. */
final class Mail {
    /** Who writes. Each has a colour in mail.css. */
    enum Sender {
        ACCOUNTS("Accounts"),
        BUILDS("Build Service"),
        FACILITIES("Facilities"),
        HELP("Help Desk"),
        LIBRARY("Library"),
        SHIPPING("Shipping"),
        TRAVEL("Travel Office");

        final String title;

        Sender(String title) {
            this.title = title;
        }
    }

    final Sender sender;
    final String preview;
    final long epochSecond;
    String subject;
    int unread;

    Mail(Sender sender, String subject, String preview, long epochSecond, int unread) {
        this.sender = sender;
        this.subject = subject;
        this.preview = preview;
        this.epochSecond = epochSecond;
        this.unread = unread;
    }

    Instant received() {
        return Instant.ofEpochSecond(epochSecond);
    }

    /** Returns the subject, by which the list finds a mail as the user types, and which it copies. */
    @Override
    public String toString() {
        return subject;
    }
}
