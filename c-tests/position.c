// Reading, building and editing without text.

#include "check.h"

static void reading(void) {
  feen_position *position = parsed("-k^1/+P'2//3/1 2Pb/ s/C");
  size_t count;
  const feen_piece *squares = feen_squares(position, &count);
  CHECK(count == 9 && squares[0] == ('k' | 0x200 | 0x400) && squares[1] == FEEN_EMPTY);
  CHECK(squares[2] == ('P' | FEEN_PIECE_ENHANCED | FEEN_PIECE_DERIVED));
  CHECK(feen_piece_count(position) == 5 && feen_turn(position) == FEEN_SECOND);

  feen_segment segments[4];
  CHECK(feen_dimensions(position) == 3 && feen_sizes(position, NULL, 0) == 0);
  CHECK(feen_segments(position, segments, 4) == 4);
  CHECK(segments[1].length == 3 && segments[1].separator == 2 && segments[3].separator == 0);

  size_t index, coordinates[3] = {0, 1, 0};
  feen_piece piece;
  CHECK(feen_index(position, coordinates, 3, &index, NULL) == FEEN_OK && index == 2);
  CHECK(feen_square(position, index, &piece, NULL) == FEEN_OK && piece == squares[2]);
  CHECK(feen_coordinates(position, 7, coordinates, 3, NULL) == FEEN_OK);
  CHECK(coordinates[0] == 1 && coordinates[1] == 0 && coordinates[2] == 2);

  const feen_hand_item *hand;
  uint32_t held;
  char style;
  CHECK(feen_hand(position, FEEN_FIRST, &hand, &count) == FEEN_OK && count == 2);
  CHECK(hand[0].piece == 'P' && hand[0].count == 2 && hand[1].piece == 'b' && hand[1].count == 1);
  CHECK(feen_hand(position, FEEN_SECOND, &hand, &count) == FEEN_OK && !hand && count == 0);
  CHECK(feen_hand_count(position, FEEN_FIRST, 'P', &held) == FEEN_OK && held == 2);
  CHECK(feen_style(position, FEEN_SECOND, &style) == FEEN_OK && style == 's');
  feen_free(position);
}

static void building(void) {
  const feen_piece board[6] = {'k' | FEEN_PIECE_TERMINAL, 0, 0, 0, 0, 'R'};
  const feen_hand_item hand[] = {{'b', 1}, {'P', 1}, {FEEN_EMPTY, 0}, {'P', 1}};
  feen_setup setup = {.size = sizeof setup,
                      .sizes = (size_t[]){2, 3},
                      .dimensions = 2,
                      .squares = board,
                      .square_count = 6,
                      .second_hand = hand,
                      .second_hand_count = 4,
                      .turn = FEEN_SECOND,
                      .first_style = 'C',
                      .second_style = 'S'};
  feen_position *position;
  size_t sizes[2];
  CHECK(feen_build(&setup, &position, NULL) == FEEN_OK && writes(position, "k^2/2R /2Pb s/C"));
  CHECK(feen_sizes(position, sizes, 2) == 2 && sizes[0] == 2 && sizes[1] == 3);
  feen_free(position);

  setup.sizes = (size_t[]){2, 1, 3};
  setup.dimensions = 3;
  CHECK(feen_build(&setup, &position, NULL) == FEEN_ERROR_INCOHERENT && position == NULL);

  feen_setup uneven = {.size = sizeof uneven,
                       .segments = (feen_segment[]){{3, 1}, {4, 0}},
                       .segment_count = 2,
                       .first_style = 'G',
                       .second_style = 'g'};
  CHECK(feen_build(&uneven, &position, NULL) == FEEN_OK && writes(position, "3/4 / G/g"));
  feen_free(position);
}

static void editing(void) {
  feen_position *position = parsed("3 / C/c"), *copy;
  feen_error error;
  CHECK(feen_clone(position, &copy) == FEEN_OK && feen_equal(position, copy));
  CHECK(feen_hash(position) == feen_hash(copy));
  CHECK(feen_set_squares(position, (feen_piece[]){0, 0, 'k'}, 3, NULL) == FEEN_OK);
  CHECK(feen_set_square(position, 0, 'K', NULL) == FEEN_OK);
  CHECK(feen_set_hand_count(position, FEEN_SECOND, 'P', 1, NULL) == FEEN_OK);
  CHECK(feen_set_style(position, FEEN_FIRST, 'w', NULL) == FEEN_OK);
  CHECK(feen_set_turn(position, FEEN_SECOND, NULL) == FEEN_OK);
  CHECK(feen_set_square(position, 1, 'Q', &error) == FEEN_ERROR_TOO_MANY_PIECES);
  CHECK(strstr(error.message, "4 pieces") && strstr(error.message, "3 squares"));
  CHECK(writes(position, "K1k /P c/W") && writes(copy, "3 / C/c") && !feen_equal(position, copy));
  CHECK(feen_hash(position) != feen_hash(copy));
  feen_free(position);
  feen_free(copy);
}

static void pieces(void) {
  feen_piece piece;
  char token[5];
  CHECK(feen_piece_parse(TEXT("-k^'"), &piece, NULL) == FEEN_OK && piece == 0xe6b);
  CHECK(feen_piece_serialize(piece, token, sizeof token) == 4 && same(token, "-k^'"));
  CHECK(feen_piece_side(piece) == FEEN_SECOND && feen_piece_side('K') == FEEN_FIRST);
  CHECK(feen_piece_side(FEEN_EMPTY) == FEEN_NO_SIDE);
  CHECK(feen_piece_parse(TEXT("kk"), &piece, NULL) == FEEN_ERROR_PIECE_TOKEN);
}

int main(void) {
  reading();
  building();
  editing();
  pieces();
  puts("ok");
}
