package dev.bestiary.app.studio.learn;

import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import java.util.List;

/** The four papers that the other pages name. */
final class PapersPage implements Page {
    /** For the pages that speak of "the thesis". */
    static final String THESIS = "These steps follow a thesis by Madis Janno (2018). See the page Papers.";

    private static final float CARD = 116;

    private record Paper(String who, String title, String gift) {}

    private static final List<Paper> PAPERS = List.of(
            new Paper(
                    "Madis Janno, 2018: \"the thesis\"",
                    "Procedural Generation of 2D Creatures",
                    "A bachelor's thesis from the University of Tartu. Its program grows a flat creature from a random skeleton. Steps 1 to 7, the classic creature and the Density weights come from it."),
            new Paper(
                    "Alex Christo, 2022",
                    "Procedural Creature Generation and Animation for Games",
                    "A master's report from Bournemouth University, on creatures that walk, fly and swim. The Nearest weights come from it."),
            new Paper(
                    "Kavan, Collins, Žára and O'Sullivan, 2007",
                    "Skinning with Dual Quaternions",
                    "A dual quaternion holds a turn and a move. In the plane it is two complex numbers. If we mix these in place of matrices, a bend keeps its thickness."),
            new Paper(
                    "Le and Hodgins, 2016",
                    "Real-time Skeletal Skinning with Optimized Centers of Rotation",
                    "Each vertex gets its own centre to turn about: the middle of the skin that has similar weights. A bend keeps its thickness, and swells less."));

    private final Lesson lesson;

    PapersPage(Lesson lesson) {
        this.lesson = lesson;
    }

    @Override
    public String name() {
        return "Papers";
    }

    @Override
    public String title() {
        return "Where the ideas come from";
    }

    @Override
    public String text() {
        return "A paper is a report in which researchers explain a new idea. Bestiary uses ideas from these four. You do not need to read them to use the lab. Steps 1 to 7 build a creature, one step on each.";
    }

    @Override
    public String caption() {
        return "Two papers on making creatures, and two on bending skin";
    }

    @Override
    public String hint() {
        return "The arrow keys turn the pages";
    }

    @Override
    public void facts(FormLayout form) {
        form.fact("Papers", Text.count(PAPERS.size()));
    }

    @Override
    public void controls(FormLayout form) {
        PageControls.words(form);
    }

    @Override
    public void update(Box room) {}

    @Override
    public void overStage(Box room) {
        for (int i = 0; i < PAPERS.size(); i++) {
            Paper paper = PAPERS.get(i);
            Box card = room.topPart((i + 1) * CARD).bottomPart(CARD).inset(0, 3);
            PageControls.card(lesson.painter(), card, 0, paper.who(), "“" + paper.title() + "”\n" + paper.gift());
        }
    }
}
