/* The mistakes that a host can make. Each gets a code and a message that names it, and harms nothing. */
#include <math.h>
#include <string.h>

#include "demo.h"

static tfci_status try_open(tfci_description description) {
    tfci_link *link = (tfci_link *)&description;
    tfci_status status = tfci_link_open(&description, 0, &link);
    CHECK((link != NULL) == (status == TFCI_OK));
    tfci_link_close(link);
    return status;
}

static tfci_status try_settings(const char *settings) {
    tfci_description description = FDD_UPLINK_12;
    description.settings = settings;
    return try_open(description);
}

static void check_settings(void) {
    FAILS(try_settings(NULL), ARGUMENT, "settings is NULL");
    FAILS(try_settings(""), CONFIGURATION, "uplink.physical: is missing");
    FAILS(try_settings("physical.mode = fdd"), CONFIGURATION, "must be path=value, but one was 'physical.mode'");
    FAILS(try_settings("physical.mode=fdd,physical.maxCodes=1"), CONFIGURATION, "must be path=value");
    FAILS(try_settings("caf\xC3\xA9 %s"), CONFIGURATION, "'caf\xC3\xA9'");
    FAILS(try_settings("\xFF\xFE"), CONFIGURATION, "must be path=value");
    FAILS(try_settings("physical.mode=fdd physical.minSF=64"), CONFIGURATION, "uplink.physical.minSF: unknown key");
    FAILS(try_settings("physical.mode=fdd physical.minSpreadingFactor=256"), CONFIGURATION, "puncturing limit");
    FAILS(try_settings("physical.mode=lte"), CONFIGURATION, "lte");
    FAILS(try_settings("channels[0].id=7"), CONFIGURATION, "channels[0].id: is set twice");
    FAILS(try_settings("channels.id=7"), CONFIGURATION, "does not fit an earlier setting");
    FAILS(try_settings("allowedTfcis[1]=0"), CONFIGURATION, "comes before item 0");

    /* A message that is too long ends with a whole character, wherever the cut falls. */
    char long_word[4002] = "x";
    for (int i = 1; i < 4001; i += 2) {
        memcpy(long_word + i, "\xC3\xA9", 2);
    }
    for (int start = 0; start < 2; start++) {
        FAILS(try_settings(long_word + 3 * start), CONFIGURATION, "must be path=value");
        EQUAL((uint8_t)tfci_last_error()[strlen(tfci_last_error()) - 1], 0xA9);
    }
}

static void check_descriptions(void) {
    tfci_link *link;
    FAILS(tfci_link_open(NULL, 0, &link), ARGUMENT, "description is NULL");
    FAILS(tfci_link_open(&FDD_UPLINK_12, 0, NULL), ARGUMENT, "link is NULL");
    FAILS(tfci_link_open(&FDD_UPLINK_12, -1, &link), ARGUMENT, "gap_origin must not be negative");

    tfci_description d = FDD_UPLINK_12;
    d.role = 4;
    FAILS(try_open(d), ARGUMENT, "role must be in 0..3, but was 4");
    d.role = TFCI_PRACH;
    d.combination_count = SIZE_MAX;
    FAILS(try_open(d), ARGUMENT, "combinations must have 1 to 1024");
    d.channels = NULL;
    FAILS(try_open(d), ARGUMENT, "channels is NULL");

    tfci_channel channel = FDD_UPLINK_12.channels[0];
    d.channels = &channel;
    d.channel_count = 1;
    d.combination_count = 2;
    OK(try_open(d));
    d.combination_count = 3;
    FAILS(try_open(d), CONFIGURATION, "CTFC 2");
    channel.crc_bits = 13;
    FAILS(try_open(d), CONFIGURATION, "channels[0].crcBits");
    channel.coding = -1;
    FAILS(try_open(d), ARGUMENT, "channels[0].coding must be in 0..3");
    channel.formats = NULL;
    FAILS(try_open(d), ARGUMENT, "channels[0].formats is NULL");
}

static void check_session(void) {
    tfci_session *session;
    tfci_change change;
    tfci_link *link;
    FAILS(tfci_session_open(NULL), ARGUMENT, "session is NULL");
    OK(tfci_session_open(&session));
    FAILS(tfci_session_link(session, TFCI_UPLINK, 0, 0, &link), STATE, "no uplink");
    FAILS(tfci_session_apply(NULL, TFCI_DL_DCCH, BEARER_SETUP, 1, &change), ARGUMENT, "session is NULL");
    FAILS(tfci_session_apply(session, TFCI_DL_DCCH, NULL, 1, &change), ARGUMENT, "pdu is NULL");
    FAILS(tfci_session_apply(session, TFCI_DL_DCCH, BEARER_SETUP, 1, NULL), ARGUMENT, "change is NULL");
    FAILS(tfci_session_apply(session, TFCI_DL_DCCH, BEARER_SETUP, SIZE_MAX, &change), ARGUMENT, "bytes");
    FAILS(tfci_session_apply(session, 9, BEARER_SETUP, 1, &change), ARGUMENT, "rrc_channel must be in 0..8");
    FAILS(tfci_session_apply(session, TFCI_DL_DCCH, NULL, 0, &change), RRC, "at bit 0");
    FAILS(tfci_session_apply(session, TFCI_DL_DCCH, BEARER_SETUP, 40, &change), RRC, "at bit");

    /* Without the connection's set-up, the signalling channel is unknown. */
    char text[8];
    OK(tfci_session_apply(session, TFCI_DL_DCCH, BEARER_SETUP, sizeof BEARER_SETUP, &change));
    OK(tfci_session_warnings(session, text, sizeof text));
    EQUAL(strlen(text), sizeof text - 1);
    FAILS(tfci_session_warnings(session, text, 0), ARGUMENT, "no room");
    FAILS(tfci_session_link(session, TFCI_UPLINK, 0, 0, &link), CONFIGURATION, "unknown");
    FAILS(tfci_session_link(session, TFCI_UPLINK, 1, 0, &link), ARGUMENT, "index must be in 0..0");
    tfci_session_close(session);
}

static void check_sizes(const tfci_link *link) {
    tfci_frame_sizes frame;
    tfci_channel_sizes channel;
    int32_t numbers[3];
    FAILS(tfci_get_link_sizes(link, NULL), ARGUMENT, "sizes is NULL");
    FAILS(tfci_get_frame_sizes(NULL, 0, 0, &frame), ARGUMENT, "link is NULL");
    FAILS(tfci_get_frame_sizes(link, 4, 0, &frame), ARGUMENT, "TFCI 4");
    FAILS(tfci_get_frame_sizes(link, 0, 1, &frame), ARGUMENT, "shape");
    FAILS(tfci_get_channel_sizes(link, 0, 0, 2, &channel), ARGUMENT, "channel");
    FAILS(tfci_get_tfcis(link, numbers, 3), ARGUMENT, "needs 4 elements, but has 3");
    FAILS(tfci_get_shape(link, -1, numbers), ARGUMENT, "frame must not be negative");
    FAILS(tfci_get_shape(link, 0, NULL), ARGUMENT, "shape is NULL");
    FAILS(tfci_warm_up(NULL, 0, numbers), ARGUMENT, "link is NULL");
    FAILS(tfci_warm_up(link, 0, NULL), ARGUMENT, "warm is NULL");
    FAILS(tfci_warm_up(link, -1, numbers), ARGUMENT, "limit_ms must not be negative, but was -1");
}

/* TFCI 3 turns 402 + 90 bits into 490 + 110. */
static void check_frames(station *s) {
    tfci_receiver *rx = s->receiver;
    tfci_transmitter *tx = s->transmitter;
    uint8_t in[492] = {0}, field[30] = {9}, out[600] = {9};
    float soft[600] = {NAN}, undone[492] = {9};
    int8_t bytes[600] = {9};
    tfci_detection detection = {.tfci = 9};
    FAILS(tfci_detect_f32(NULL, 0, soft, 30, &detection), ARGUMENT, "receiver is NULL");
    FAILS(tfci_detect_f32(rx, 0, NULL, 30, &detection), ARGUMENT, "field is NULL");
    FAILS(tfci_detect_f32(rx, 0, soft, 30, NULL), ARGUMENT, "detection is NULL");
    FAILS(tfci_detect_f32(rx, 0, soft, 29, &detection), ARGUMENT, "field needs 30 elements, but has 29");
    FAILS(tfci_detect_i8(rx, 0, NULL, 0, &detection), ARGUMENT, "field needs 30 elements, but has 0");
    FAILS(tfci_detect_i8(rx, INT64_MIN, bytes, 30, &detection), ARGUMENT, "frame must not be negative");
    FAILS(tfci_undo_frame_f32(rx, 0, 3, soft, 599, undone, 492), ARGUMENT, "in needs 600");
    FAILS(tfci_undo_frame_f32(rx, 0, 3, soft, 600, undone, 491), ARGUMENT, "out needs 492");
    FAILS(tfci_undo_frame_f32(rx, 0, 3, soft, 600, NULL, 492), ARGUMENT, "out is NULL");
    FAILS(tfci_undo_frame_i8(rx, 0, TFCI_NONE, bytes, 600, bytes, 492), ARGUMENT, "TFCI -1");
    FAILS(tfci_undo_channel_f32(rx, 0, 3, 1, soft, 109, undone, 90), ARGUMENT, "in needs 110");
    FAILS(tfci_undo_channel_f32(rx, 0, 3, 1, soft, 110, undone, 89), ARGUMENT, "out needs 90");
    FAILS(tfci_undo_channel_i8(rx, 0, 3, -1, bytes, 600, bytes, 600), ARGUMENT, "channel");
    FAILS(tfci_write_frame(NULL, 0, 3, in, 492, field, 30, out, 600), ARGUMENT, "transmitter is NULL");
    FAILS(tfci_write_frame(tx, 0, 3, in, 491, field, 30, out, 600), ARGUMENT, "in needs 492");
    FAILS(tfci_write_frame(tx, 0, 3, in, 492, field, 29, out, 600), ARGUMENT, "field needs 30");
    FAILS(tfci_write_frame(tx, 0, 3, in, 492, field, 30, out, 599), ARGUMENT, "out needs 600");
    FAILS(tfci_write_frame(tx, 0, INT32_MAX, in, 492, field, 30, out, 600), ARGUMENT, "TFCI");
    FAILS(tfci_write_field(tx, 0, 3, TFCI_NONE, field, 29), ARGUMENT, "field needs 30");
    FAILS(tfci_write_field(tx, 0, 3, 0, field, 30), STATE, "not split");
    FAILS(tfci_match_channel(tx, 0, 3, 0, NULL, 402, out, 490), ARGUMENT, "in is NULL");
    FAILS(tfci_match_channel(tx, 0, 3, 0, in, 401, out, 490), ARGUMENT, "in needs 402");
    FAILS(tfci_match_channel(tx, 0, 3, 0, in, 402, out, 489), ARGUMENT, "out needs 490");
    CHECK(detection.tfci == 9 && field[0] == 9 && out[0] == 9 && undone[0] == 9 && bytes[0] == 9);

    OK(tfci_detect_f32(rx, INT64_MAX, soft, 30, &detection));
    EQUAL(detection.tfci, TFCI_NONE);
    OK(tfci_undo_frame_f32(rx, 0, 0, NULL, 0, NULL, 0));
    exchange_frame(s, 0, 3);
}

static void check_downlink_without_tfci(void) {
    tfci_description description = FDD_DOWNLINK_12;
    description.settings = "physical.mode=fdd physical.slotFormat=8";
    tfci_link *link = open_link(&description);
    station s = open_station(link, 0);
    int8_t soft[900] = {0};
    tfci_detection detection;
    FAILS(tfci_detect_i8(s.receiver, 0, soft, 30, &detection), STATE, "no TFCI");
    FAILS(tfci_undo_frame_i8(s.receiver, 0, 3, soft, 900, soft, 900), STATE, "per TTI");
    OK(tfci_undo_channel_i8(s.receiver, 0, 3, 0, soft, 900, soft, 900));
    int32_t warm;
    OK(tfci_warm_up(link, 0, &warm));
    close_station(&s);
    tfci_link_close(link);
}

void check_bad_input(void) {
    check_settings();
    check_descriptions();
    check_session();
    check_downlink_without_tfci();
    tfci_link *link = open_link(&FDD_UPLINK_12);
    check_sizes(link);
    station s = {0};
    FAILS(tfci_receiver_open(NULL, NULL, &s.receiver), ARGUMENT, "link is NULL");
    FAILS(tfci_receiver_open(link, &(tfci_receiver_options){.false_alarm_rate = NAN}, &s.receiver), ARGUMENT, "NaN");
    FAILS(tfci_transmitter_open(link, NULL), ARGUMENT, "transmitter is NULL");
    close_station(&s);
    s = open_station(link, 1);
    check_frames(&s);
    close_station(&s);
    tfci_link_close(link);
}
