package org.sparsistent.manual;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Finds the warnings and refusals in Java sources. A text is one if it is thrown or warned on the spot. Since many
 * reach the user by other ways, so is every sentence outside annotations and the {@link #DESCRIPTIONS}.
 */
final class SourceMessages extends TreePathScanner<Void, Void> {
    /** The types and methods whose sentences are help, captions or results. */
    private static final Pattern DESCRIPTIONS = Pattern.compile(String.join(
            "|",
            "\\w+(NodeFactory|Help|Pages|Drawing)\\..*",
            "(Legend|Grade|ProgressDisplay)\\..*",
            "(OutputPort|\\w+Parameters)\\.",
            "ReportModel\\.caption|Comparison\\.verdict|Replication\\.remarks",
            "ResamplingNodeModel\\.page|NetworkCommand\\.run"));

    private static final Pattern TELLS_THE_USER =
            Pattern.compile("(Invalid\\w+|NotConverged)Exception|.*(warnings\\.(accept|add)|\\.warn|\\.notice)");
    private static final Pattern WORDS = Pattern.compile("\\p{L} [\\p{L}…]");
    private static final Pattern SENTENCE = Pattern.compile("\\p{L} [\\p{L}…].*\\.( |$)");

    /** A message in each of its wordings, and the type and method that have it. */
    record Message(String place, List<String> wordings) {}

    private final Map<Tree, Message> found = new LinkedHashMap<>();
    private final Set<Tree> partsOfOthers = new HashSet<>();

    private SourceMessages() {}

    static List<Message> in(List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        SourceMessages scanner = new SourceMessages();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                scanner.scan(new TreePath(unit), null);
            }
        }
        scanner.found.keySet().removeAll(scanner.partsOfOthers);
        return new ArrayList<>(scanner.found.values());
    }

    @Override
    public Void scan(Tree tree, Void unused) {
        if (tree instanceof AnnotationTree) {
            return null;
        }
        if (tree instanceof ExpressionTree) {
            consider(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, unused);
    }

    private void consider(TreePath expression) {
        Wordings wordings = new Wordings(expression);
        if (wordings.texts().stream().noneMatch(WORDS.asPredicate())) {
            return;
        }
        boolean told = isToldToTheUser(expression);
        String place = placeOf(expression);
        List<String> texts = wordings.texts().stream()
                .filter((told ? WORDS : SENTENCE).asPredicate())
                .toList();
        if (!texts.isEmpty() && (told || !DESCRIPTIONS.matcher(place).matches())) {
            found.put(expression.getLeaf(), new Message(place, texts));
            partsOfOthers.addAll(wordings.parts());
        }
    }

    private static boolean isToldToTheUser(TreePath expression) {
        Tree call = expression.getParentPath().getLeaf();
        Tree callee = call instanceof NewClassTree made
                ? made.getIdentifier()
                : call instanceof MethodInvocationTree invoked ? invoked.getMethodSelect() : null;
        return callee != null && TELLS_THE_USER.matcher(callee.toString()).matches();
    }

    /** Like "Type.method", or "Type." outside a method. */
    private static String placeOf(TreePath expression) {
        String method = "";
        for (Tree outer : expression) {
            method = outer instanceof MethodTree named ? named.getName().toString() : method;
        }
        Path file = Path.of(expression.getCompilationUnit().getSourceFile().toUri());
        return file.getFileName().toString().replace(".java", "." + method);
    }
}
