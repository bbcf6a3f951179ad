package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tkfx.testing.Fx;

/** No exported signature names a class that programs cannot see. */
class ExportedApiTest {
    private static final Pattern OWN_CLASS = Pattern.compile("org\\.tkfx(?:\\.[a-z0-9]+)*\\.[A-Z]\\w*");

    @Test
    void signaturesNameOnlyExportedClasses() {
        List<Class<?>> exported = Fx.call(Library::exportedClasses);
        Set<String> visible = exported.stream().map(Class::getName).collect(Collectors.toSet());
        assertThat(visible).contains("org.tkfx.control.TkEntry").noneMatch(name -> name.contains(".internal."));
        List<String> leaks = exported.stream()
                .flatMap(ExportedApiTest::signatures)
                .filter(signature ->
                        OWN_CLASS.matcher(signature).results().anyMatch(name -> !visible.contains(name.group())))
                .toList();
        assertThat(leaks).isEmpty();
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> own = Stream.of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .<Member>flatMap(Stream::of)
                .filter(member -> Library.isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString());
        return Stream.concat(
                own,
                Stream.of(type.getDeclaredClasses())
                        .filter(inner -> Library.isVisible(inner.getModifiers()))
                        .flatMap(ExportedApiTest::signatures));
    }
}
