// A result may be written over an input.

#include "check.h"

static void a_position_takes_the_squares_that_it_lent(void) {
  // The squares of the first are inside the position, and those of the second on the heap.
  const char *texts[] = {"k^2/1P1 / C/c", "k^499/P499 / C/c"};
  for (size_t i = 0; i < 2; i++) {
    feen_position *position = parsed(texts[i]);
    size_t count;
    const feen_piece *squares = feen_squares(position, &count);
    CHECK(feen_set_squares(position, squares, count, NULL) == FEEN_OK && writes(position, texts[i]));
    feen_free(position);
  }
}

static void a_buffer_holds_an_input(const feen_position *position) {
  char text[128] = "8 PP/ C/c";
  CHECK(feen_repair(TEXT(text), text, sizeof text, NULL, NULL) && same(text, "8 2P/ C/c"));
  strcpy(text, "k1/2 w - -");
  CHECK(feen_convert(TEXT(text), FEEN_DETECT, FEEN_NOTATION_FEEN, NULL, text, sizeof text, NULL, NULL));
  CHECK(same(text, "k1/2 / G/g"));
  strcpy(text, "shogi");
  CHECK(feen_square_name(position, 0, text, text, sizeof text, NULL) && same(text, "9a"));
  strcpy(text, "S/s");
  feen_options options = {.size = sizeof options, .styles = text};
  CHECK(feen_write(position, FEEN_NOTATION_FEEN, &options, text, sizeof text, NULL, NULL));
  CHECK(same(text, "4k^4/9/9/9/9/9/9/9/9 / S/s"));
}

static void a_result_holds_an_input(const feen_position *position) {
  size_t coordinates[] = {1, 2};
  CHECK(feen_index(position, coordinates, 2, &coordinates[0], NULL) == FEEN_OK && coordinates[0] == 11);

  feen_error error = {.message = "8 PP/ C/c"};
  CHECK(feen_validate(TEXT(error.message), &error) == FEEN_ERROR_HAND_AGGREGATION);

  union {
    char text[16];
    feen_position *position;
    size_t count;
  } both = {.text = "shogi"};
  CHECK(feen_check_game(position, both.text, NULL, 0, &both.count) == FEEN_ERROR_KING_COUNT && both.count == 1);
  strcpy(both.text, "8 / C/c");
  CHECK(feen_parse(TEXT(both.text), &both.position, NULL) == FEEN_OK && writes(both.position, "8 / C/c"));
  feen_free(both.position);
}

int main(void) {
  feen_position *position = parsed("4k^4/9/9/9/9/9/9/9/9 / J/j");
  a_position_takes_the_squares_that_it_lent();
  a_buffer_holds_an_input(position);
  a_result_holds_an_input(position);
  feen_free(position);
  puts("ok");
}
