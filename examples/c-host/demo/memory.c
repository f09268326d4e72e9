/* Frames make no garbage, and closing leaves nothing behind. */
#include "demo.h"

enum { LENGTH = 600 };

static void call_everything(station *s, int64_t frame) {
    static uint8_t bits[LENGTH], field[MAX_PLACES];
    static float soft[LENGTH] = {1, -2, 3}, undone[LENGTH];
    static int8_t soft_bytes[LENGTH] = {1, -2, 3}, undone_bytes[LENGTH];
    int32_t shape, tfci = (int32_t)(frame / 4 % 4);
    tfci_detection detection;
    OK(tfci_get_shape(s->link, frame, &shape));
    OK(tfci_write_frame(s->transmitter, frame, tfci, bits, LENGTH, field, MAX_PLACES, bits, LENGTH));
    OK(tfci_write_field(s->transmitter, frame, tfci, TFCI_NONE, field, MAX_PLACES));
    OK(tfci_match_channel(s->transmitter, frame, tfci, 0, bits, LENGTH, bits, LENGTH));
    OK(tfci_detect_f32(s->receiver, frame, soft, MAX_PLACES, &detection));
    OK(tfci_detect_i8(s->receiver, frame, soft_bytes, MAX_PLACES, &detection));
    OK(tfci_undo_frame_f32(s->receiver, frame, tfci, soft, LENGTH, undone, LENGTH));
    OK(tfci_undo_frame_i8(s->receiver, frame, tfci, soft_bytes, LENGTH, undone_bytes, LENGTH));
    OK(tfci_undo_channel_f32(s->receiver, frame, tfci, 0, soft, LENGTH, undone, LENGTH));
    OK(tfci_undo_channel_i8(s->receiver, frame, tfci, 0, soft_bytes, LENGTH, undone_bytes, LENGTH));
}

/* The JVM allocates a little as it links and compiles code. Garbage of the calls' own would show in every round. */
static void check_no_garbage(tfci_link *link) {
    int32_t warm;
    OK(tfci_warm_up(link, 0, &warm));
    EQUAL(warm, 0);
    OK(tfci_warm_up(link, 120000, &warm));
    EQUAL(warm, 1);
    station s = open_station(link, 0);
    int64_t allocated = -1;
    for (int round = 0; round < 2000 && allocated != 0; round++) {
        int64_t before = java_bytes_allocated();
        for (int64_t frame = 0; frame < 1024; frame++) {
            call_everything(&s, frame);
        }
        allocated = java_bytes_allocated() - before;
    }
    EQUAL(allocated, 0);
    close_station(&s);
    tfci_link_close(link);
}

void check_allocation(void) {
    check_no_garbage(open_voice_link(TFCI_UPLINK));
    check_no_garbage(open_link(&TDD_384_UPLINK_12));
}

void check_closing(void) {
    census before = take_census();
    tfci_session *session = open_voice_call();
    tfci_link *link = open_link(&FDD_UPLINK_12);
    station s = open_station(link, 1);
    census open = take_census();
    /* Four handles and six arrays: the census does see them. */
    EQUAL(open.global_references, before.global_references + 10);
    CHECK(open.objects > before.objects);
    tfci_session_close(session);
    tfci_link_close(link);
    close_station(&s);

    for (uint32_t cycle = 0; cycle < 200; cycle++) {
        link = cycle % 2 ? open_voice_link(TFCI_UPLINK) : open_link(&TDD_128_UPLINK_12);
        s = open_station(link, cycle);
        exchange_frame(&s, cycle, 3);
        tfci_link_close(link);
        close_station(&s);
        if (cycle % 50 == 0) {
            check_bad_input();
        }
    }
    census after = take_census();
    EQUAL(after.global_references, before.global_references);
    EQUAL(after.local_references, 0);
    EQUAL(after.objects, 0);
}
