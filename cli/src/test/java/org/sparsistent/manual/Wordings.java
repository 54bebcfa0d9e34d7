package org.sparsistent.manual;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Spells out an expression in each of its branches, with {@link #GAP} for what only a run can tell. */
final class Wordings {
    static final String GAP = "…";

    private final TreePath place;
    private final Set<Tree> parts = new HashSet<>();
    private final List<String> texts;

    Wordings(TreePath place) {
        this.place = place;
        texts = spelled(place.getLeaf()).stream().distinct().toList();
    }

    List<String> texts() {
        return texts;
    }

    /** The expressions that went into the texts, those of variables and constants included. */
    Set<Tree> parts() {
        return parts;
    }

    private List<String> spelled(Tree tree) {
        if (tree != place.getLeaf()) {
            parts.add(tree);
        }
        if (tree instanceof LiteralTree literal && literal.getValue() instanceof String text) {
            return List.of(text);
        } else if (tree instanceof ParenthesizedTree inner) {
            return spelled(inner.getExpression());
        } else if (tree instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
            List<String> ends = spelled(sum.getRightOperand());
            return spelled(sum.getLeftOperand()).stream()
                    .flatMap(start -> ends.stream().map(start::concat))
                    .toList();
        } else if (tree instanceof ConditionalExpressionTree choice) {
            return anyOf(Stream.of(choice.getTrueExpression(), choice.getFalseExpression()));
        } else if (tree instanceof SwitchExpressionTree choice) {
            return anyOf(choice.getCases().stream().map(branch -> branch.getBody()));
        } else if (tree instanceof IdentifierTree name) {
            return valueOf(name).map(this::spelled).orElse(List.of(GAP));
        }
        return List.of(GAP);
    }

    private List<String> anyOf(Stream<? extends Tree> branches) {
        return branches.flatMap(branch -> spelled(branch).stream()).toList();
    }

    /** What the nearest String variable of this name starts as. */
    private Optional<Tree> valueOf(IdentifierTree name) {
        for (Tree outer : place) {
            List<? extends Tree> declarations = outer instanceof BlockTree block
                    ? block.getStatements()
                    : outer instanceof ClassTree type ? type.getMembers() : List.of();
            for (Tree declaration : declarations) {
                if (declaration instanceof VariableTree variable
                        && variable.getName().equals(name.getName())
                        && String.valueOf(variable.getType()).equals("String")) {
                    return Optional.ofNullable(variable.getInitializer());
                }
            }
        }
        return Optional.empty();
    }
}
