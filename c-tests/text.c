// Parsing, writing and errors.

#include "check.h"

_Static_assert(sizeof(feen_error) == 256, "the layout of feen_error is fixed");
_Static_assert(offsetof(feen_error, message) == 12, "the layout of feen_error is fixed");

static void an_error_has_code_place_and_fix(void) {
  feen_error error;
  feen_position *position = (feen_position *)&error;
  CHECK(feen_parse(TEXT("8/8 B2P/ C/c"), &position, &error) == FEEN_ERROR_HAND_ORDER);
  CHECK(position == NULL);
  CHECK(error.code == FEEN_ERROR_HAND_ORDER && error.offset == 5 && error.length == 2);
  CHECK(strstr(error.message, "write `2PB`"));
  CHECK(same(feen_status_rule(error.code), "11.2"));
  CHECK(same(feen_status_name(error.code), "hand-order"));
}

static void success_leaves_the_error_alone(void) {
  feen_error error = {.code = 77, .message = "mine"};
  CHECK(feen_validate(TEXT("8 / C/c"), &error) == FEEN_OK);
  CHECK(error.code == 77 && same(error.message, "mine"));
}

static void text_ends_at_its_length(void) {
  char *exact = malloc(7);
  memcpy(exact, "8 / C/c", 7);
  CHECK(feen_validate(exact, 7, NULL) == FEEN_OK);
  CHECK(feen_validate(exact, 6, NULL) == FEEN_ERROR_STYLE_TOKEN);
  free(exact);
  CHECK(feen_validate("8 / C/c", 8, NULL) == FEEN_ERROR_STYLE_TOKEN);
  CHECK(feen_validate(NULL, 0, NULL) == FEEN_ERROR_FIELD_COUNT);
  CHECK(feen_validate(TEXT("\xff / C/c"), NULL) == FEEN_ERROR_NON_ASCII);
}

static void parse_into_keeps_the_position_on_failure(void) {
  feen_position *position = parsed("k2 P/ C/c");
  CHECK(feen_parse_into(position, TEXT("K/K 2P/ s/S"), NULL) == FEEN_ERROR_TOO_MANY_PIECES);
  CHECK(writes(position, "k2 P/ C/c"));
  CHECK(feen_parse_into(position, TEXT("K/3 2P/ s/S"), NULL) == FEEN_OK);
  CHECK(writes(position, "K/3 2P/ s/S"));
  feen_free(position);
}

static void the_writer_is_snprintf(void) {
  const char *text = "+k^'2/12 2P/b C/c";
  feen_position *position = parsed(text);
  CHECK(feen_serialize(position, NULL, 0) == strlen(text));
  for (size_t capacity = 0; capacity <= 24; capacity++) {
    char ours[24], theirs[24];
    memset(ours, '#', sizeof ours);
    memset(theirs, '#', sizeof theirs);
    size_t length = feen_serialize(position, ours, capacity);
    CHECK(length == (size_t)snprintf(theirs, capacity, "%s", text));
    CHECK(memcmp(ours, theirs, sizeof ours) == 0);
  }
  feen_free(position);
}

static void names(void) {
  CHECK(same(feen_status_name(FEEN_OK), "ok") && same(feen_status_rule(FEEN_OK), ""));
  CHECK(same(feen_status_rule(FEEN_ERROR_TOO_MANY_SQUARES), "limit"));
  CHECK(same(feen_status_name(199), "") && same(feen_status_rule(199), ""));
  unsigned major, minor, patch;
  CHECK(sscanf(feen_version(), "%u.%u.%u", &major, &minor, &patch) == 3);
#if FEEN_VERSION_MAJOR == 1 && FEEN_VERSION_MINOR >= 3
  CHECK(major == FEEN_VERSION_MAJOR && minor >= FEEN_VERSION_MINOR);
#else
#error "the header has no version"
#endif
}

int main(void) {
  an_error_has_code_place_and_fix();
  success_leaves_the_error_alone();
  text_ends_at_its_length();
  parse_into_keeps_the_position_on_failure();
  the_writer_is_snprintf();
  names();
  puts("ok");
}
