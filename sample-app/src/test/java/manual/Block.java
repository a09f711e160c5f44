package manual;

import java.nio.file.Path;

/** A fenced block of the manual. Section 0 is a page's opening. */
record Block(Path page, int line, long section, String language, String text) {

    boolean isInSectionOf(Block other) {
        return page.equals(other.page) && section == other.section;
    }

    boolean opensPageOf(Block other) {
        return page.equals(other.page) && section == 0;
    }

    @Override
    public String toString() {
        return page.getFileName() + ":" + line;
    }
}
