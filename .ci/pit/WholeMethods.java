import static java.util.stream.Collectors.joining;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.platform.engine.CancellationToken;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.extension.common.NoTestSuiteFinder;
import org.pitest.help.PitHelpError;
import org.pitest.testapi.AbstractTestUnit;
import org.pitest.testapi.Configuration;
import org.pitest.testapi.Description;
import org.pitest.testapi.ResultCollector;
import org.pitest.testapi.TestGroupConfig;
import org.pitest.testapi.TestPluginFactory;
import org.pitest.testapi.TestSuiteFinder;
import org.pitest.testapi.TestUnit;
import org.pitest.testapi.TestUnitFinder;

/**
 * Gives PIT each JUnit method as one test, with all its cases. PIT's own JUnit plugin starts each case apart, and makes
 * all the method's arguments again for each, which takes hours on tests that are driven by tables.
 */
public final class WholeMethods implements TestPluginFactory, Configuration {
    /** Leaving a test out can only lower a score. */
    private static final Pattern LEFT_OUT = Pattern.compile(String.join(
            "|",
            // These read class files or start JVMs, and so never meet a mutant.
            "ArchitectureTest|DeploymentTest",
            // These need a class path without the real providers.
            "aThreadWithNoContextClassLoaderOpensALink|theContextClassLoaderIsIgnored",
            // These count allocations, fuzz or simulate, which is too slow to do for each mutant.
            "[aA]llocatesNothing|CallAllocates|aMutatedMessageIs|noReaderTripsOn|EveryModeContractTest",
            "MutatedFilesTest|SoakTest|BlindLoopbackTest|agreesWithAPlainDetector|losesAsManyFrames"));

    /** This test fills the grammar's lazy types, which would otherwise keep what a mutant made of them. */
    private static final Pattern RUN_FIRST = Pattern.compile("noLongListInTheGrammar");

    private final Launcher launcher = LauncherFactory.create();

    @Override
    public TestUnitFinder testUnitFinder() {
        return (type, listener) -> type.getEnclosingClass() == null ? methodsOf(type) : List.of();
    }

    private List<TestUnit> methodsOf(Class<?> type) {
        StaticState.initialise(type.getName());
        TestPlan plan = launcher.discover(request(selectClass(type)).build());
        List<String> methods = plan.getRoots().stream()
                .flatMap(engine -> plan.getDescendants(engine).stream())
                .filter(test -> plan.getChildren(test).isEmpty())
                .flatMap(test -> apart(type, test.getUniqueId()))
                .filter(LEFT_OUT.asPredicate().negate())
                .toList();
        methods.stream().filter(RUN_FIRST.asPredicate()).forEach(this::firstFailure);
        return methods.stream().map(method -> unit(type, method)).toList();
    }

    /** JUnit lists a class that runs once for each constant of an enum as one test. This names each method of each run. */
    private static Stream<String> apart(Class<?> type, String test) {
        EnumSource runs = type.getAnnotation(EnumSource.class);
        if (runs == null) {
            return Stream.of(test);
        }
        return IntStream.rangeClosed(1, runs.value().getEnumConstants().length)
                .mapToObj(run -> test + "/[class-template-invocation:#" + run + "]/")
                .flatMap(run -> Stream.of(type.getDeclaredMethods())
                        .filter(method -> isTable(method) || method.isAnnotationPresent(Test.class))
                        .map(method -> run + segment(method)));
    }

    private static String segment(Method method) {
        String parameters = Stream.of(method.getParameterTypes()).map(Class::getName).collect(joining(", "));
        return "[%s:%s(%s)]".formatted(isTable(method) ? "test-template" : "method", method.getName(), parameters);
    }

    private static boolean isTable(Method method) {
        return method.isAnnotationPresent(ParameterizedTest.class);
    }

    private TestUnit unit(Class<?> type, String method) {
        return new AbstractTestUnit(new Description(method, type)) {
            @Override
            public void execute(ResultCollector results) {
                StaticState.clearCaches();
                results.notifyStart(getDescription());
                firstFailure(method)
                        .ifPresentOrElse(
                                failure -> results.notifyEnd(getDescription(), failure),
                                () -> results.notifyEnd(getDescription()));
            }
        };
    }

    private Optional<Throwable> firstFailure(String method) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        CancellationToken stop = CancellationToken.create();
        launcher.execute(request(selectUniqueId(method))
                .forExecution()
                .cancellationToken(stop)
                .listeners(new TestExecutionListener() {
                    @Override
                    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                        if (result.getStatus() == TestExecutionResult.Status.FAILED) {
                            failure.compareAndSet(null, result.getThrowable().orElseGet(AssertionError::new));
                            stop.cancel();
                        }
                    }
                })
                .build());
        return Optional.ofNullable(failure.get());
    }

    private static LauncherDiscoveryRequestBuilder request(DiscoverySelector selector) {
        return LauncherDiscoveryRequestBuilder.request().selectors(selector);
    }

    @Override
    public Configuration createTestFrameworkConfiguration(
            TestGroupConfig groups, ClassByteArraySource source, Collection<String> runners, Collection<String> only) {
        StaticState.initialiseTheLibrary();
        return this;
    }

    @Override
    public TestSuiteFinder testSuiteFinder() {
        return new NoTestSuiteFinder();
    }

    @Override
    public Optional<PitHelpError> verifyEnvironment() {
        return Optional.empty();
    }

    @Override
    public String name() {
        return "whole-methods";
    }

    @Override
    public String description() {
        return "JUnit, a method at a time";
    }
}
