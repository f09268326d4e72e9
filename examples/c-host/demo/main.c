/* A host that drives tfci.h as a stack would, and checks what comes back. */
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "demo.h"

void check_equal(long long actual, long long expected, const char *what, const char *file, int line) {
    if (actual != expected) {
        fprintf(stderr, "%s:%d: %s is %lld, not %lld\n", file, line, what, actual, expected);
        _Exit(1);
    }
}

void check_status(tfci_status actual, tfci_status expected, const char *words, const char *what, const char *file,
                  int line) {
    if (actual != expected || (actual != TFCI_OK && !strstr(tfci_last_error(), words))) {
        fprintf(stderr, "%s:%d: %s gave %d \"%s\", not %d \"%s\"\n", file, line, what, actual,
                actual == TFCI_OK ? "" : tfci_last_error(), expected, words);
        _Exit(1);
    }
}

static void run(void (*part)(void), const char *claim) {
    part();
    printf("ok  %s\n", claim);
}

int main(int argc, char **argv) {
    const char *options[32] = {"-Xmx64m", "-Dslf4j.internal.verbosity=ERROR"};
    size_t option_count = 2;
    if (argc < 2 || (size_t)argc - 2 >= COUNT(options) - option_count) {
        fprintf(stderr, "Usage: %s CLASSPATH [--bench] [JVM_OPTION...]\n", argv[0]);
        return 2;
    }
    bool measure = false, has_collector = false;
    for (int i = 2; i < argc; i++) {
        if (strcmp(argv[i], "--bench") == 0) {
            measure = true;
        } else {
            options[option_count++] = argv[i];
            has_collector |= fnmatch("-XX:+Use*GC", argv[i], 0) == 0;
        }
    }
    if (!has_collector) { /* The JVM refuses two. */
        options[option_count++] = "-XX:+UseSerialGC";
    }
    setvbuf(stdout, NULL, _IOLBF, 0);

    tfci_session *session;
    FAILS(tfci_session_open(&session), STATE, "does not run");
    FAILS(tfci_start(NULL, NULL, 0), ARGUMENT, "class_path is NULL");
    OK(tfci_start(argv[1], options, option_count));
    FAILS(tfci_start(argv[1], NULL, 0), STATE, "only once");

    run(check_known_values, "sizes, code words and patterns are the standard's, in FDD and TDD");
    if (measure) {
        bench();
    }
    run(check_bad_input, "bad input gets a code and a message");
    run(check_two_threads, "two threads share a link, and leave the JVM when they end");
    run(check_allocation, "a link warms up, and per-frame calls then allocate nothing in Java");
    run(check_closing, "closing frees every reference and object");

    OK(tfci_session_open(&session));
    OK(tfci_stop());
    FAILS(tfci_session_warnings(session, (char[1]){0}, 1), STATE, "does not run");
    FAILS(tfci_stop(), STATE, "does not run");
    tfci_session_close(session);
    return 0;
}
