// Packed positions, as bytes.

#include "check.h"

static const uint8_t kings[] = {0x10, 0, 0, 0, 0, 0, 0, 0x10, 0xba, 3, 8};

static void bytes_go_out_and_come_back(void) {
  feen_position *position;
  feen_reading reading;
  CHECK(feen_unpack(kings, sizeof kings, FEEN_NOTATION_BINARY_FEN, NULL, &position, &reading, NULL) == FEEN_OK);
  CHECK(writes(position, "4k^3/8/8/8/8/8/8/4K^3 / W/w") && reading.clocks.move_number == 5);

  uint8_t bytes[FEEN_MAX_PACKED_LENGTH];
  memset(bytes, 0xff, sizeof bytes);
  feen_notes notes;
  feen_options options = {.size = sizeof options, .clocks = &reading.clocks};
  CHECK(feen_pack(position, FEEN_NOTATION_BINARY_FEN, &options, NULL, 0, NULL, NULL) == sizeof kings);
  CHECK(feen_pack(position, FEEN_NOTATION_BINARY_FEN, &options, bytes, 2, NULL, NULL) == sizeof kings);
  CHECK(bytes[1] == 0 && bytes[2] == 0xff);
  CHECK(feen_pack(position, FEEN_NOTATION_BINARY_FEN, &options, bytes, sizeof bytes, &notes, NULL) == sizeof kings);
  CHECK(notes == 0 && memcmp(bytes, kings, sizeof kings) == 0 && bytes[sizeof kings] == 0xff);
  feen_free(position);
}

static void failures(void) {
  feen_position *position;
  feen_error error;
  CHECK(feen_unpack(kings, sizeof kings, FEEN_NOTATION_PSFEN, NULL, &position, NULL, &error) == FEEN_ERROR_BAD_BYTES);
  CHECK(position == NULL && error.offset == sizeof kings);
  CHECK(feen_unpack(kings, 1, FEEN_NOTATION_FEN, NULL, &position, NULL, NULL) == FEEN_ERROR_INVALID_ARGUMENT);
  CHECK(feen_unpack(kings, 1, FEEN_DETECT, NULL, &position, NULL, NULL) == FEEN_ERROR_UNKNOWN_CONSTANT);
  CHECK(feen_unpack(NULL, 1, FEEN_NOTATION_HCP, NULL, &position, NULL, NULL) == FEEN_ERROR_NULL_POINTER);
  CHECK(!feen_pack(NULL, FEEN_NOTATION_HCP, NULL, NULL, 0, NULL, &error) && error.code == FEEN_ERROR_NULL_POINTER);
  position = parsed("4k^4/9/9/9/9/9/9/9/9 / J/j");
  CHECK(!feen_pack(position, FEEN_NOTATION_HCP, NULL, NULL, 0, NULL, &error) && error.code == FEEN_ERROR_NO_EQUIVALENT);
  feen_free(position);
}

int main(void) {
  bytes_go_out_and_come_back();
  failures();
  puts("ok");
}
