package org.sparsistent.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LinksTest {
    private static final Pattern LOCAL_LINK =
            Pattern.compile("(?:]\\(|href=\"|src=\")(?!https?:)([^)\"#]*)#?([^)\"]*)");

    private record Link(Path page, Path target, String anchor) {
        boolean leadsNowhere() {
            return !Files.exists(target)
                    || !anchor.isEmpty() && !anchors(target).contains(anchor);
        }
    }

    private static List<Link> links() {
        return Manual.pages().stream()
                .flatMap(page -> LOCAL_LINK
                        .matcher(Manual.text(page))
                        .results()
                        .map(link -> new Link(
                                page,
                                link.group(1).isEmpty()
                                        ? page
                                        : page.resolveSibling(link.group(1)).normalize(),
                                link.group(2))))
                .toList();
    }

    /** As GitHub makes them from the headings. */
    private static Set<String> anchors(Path page) {
        return Manual.text(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{Nd} _-]", "")
                        .replace(' ', '-'))
                .collect(Collectors.toSet());
    }

    @Test
    void everyLinkFindsItsFileAndHeading() {
        List<Link> links = links();
        assertFalse(links.isEmpty());
        assertEquals(List.of(), links.stream().filter(Link::leadsNowhere).toList());
    }

    @Test
    void everyPageAndPictureIsLinkedFromAnother() {
        List<Path> unlinked = new ArrayList<>(Manual.files("docs", ".md"));
        unlinked.addAll(Manual.files("docs", ".png"));
        links().stream().filter(link -> !link.page.equals(link.target)).forEach(link -> unlinked.remove(link.target));
        assertEquals(List.of(), unlinked);
    }
}
