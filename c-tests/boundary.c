// Every function with NULL, with zero and short buffers, and with numbers that mean nothing.

#include "check.h"

#define FEN "7k/8/8/8/8/8/8/K7 w - - 0 1"
#define FEEN "7k^/8/8/8/8/8/8/K^7 / W/w"

static feen_position *position;

// A call that takes `e` as its error must fail with `status`, both with an error and with NULL.
#define FAILS(status, call)                                                 \
  do {                                                                      \
    feen_error error = {0}, *e = &error;                                    \
    CHECK((call) == (status) && error.code == (status) && *error.message);  \
    e = NULL;                                                               \
    CHECK((call) == (status) && writes(position, FEEN));                    \
  } while (0)

// The same for a call that returns 0 when it fails.
#define GIVES_ZERO(status, call)                                     \
  do {                                                               \
    feen_error error = {0}, *e = &error;                             \
    CHECK((call) == 0 && error.code == (status) && *error.message);  \
    e = NULL;                                                        \
    CHECK((call) == 0);                                              \
  } while (0)

enum { NO_POINTER = FEEN_ERROR_NULL_POINTER, NO_CONSTANT = FEEN_ERROR_UNKNOWN_CONSTANT };

static void null_positions(void) {
  feen_position *made = position;
  feen_piece piece = 'K';
  const feen_hand_item *items;
  feen_segment segment;
  size_t number = 1, at[2] = {0};
  uint32_t count;
  char text[8] = "old";

  FAILS(NO_POINTER, feen_parse_into(NULL, TEXT(FEEN), e));
  FAILS(NO_POINTER, feen_read_into(NULL, TEXT(FEN), FEEN_DETECT, NULL, NULL, e));
  FAILS(NO_POINTER, feen_square(NULL, 0, &piece, e));
  FAILS(NO_POINTER, feen_index(NULL, at, 2, &number, e));
  FAILS(NO_POINTER, feen_coordinates(NULL, 0, at, 2, e));
  FAILS(NO_POINTER, feen_set_square(NULL, 0, piece, e));
  FAILS(NO_POINTER, feen_set_squares(NULL, &piece, 1, e));
  FAILS(NO_POINTER, feen_set_hand_count(NULL, FEEN_FIRST, piece, 1, e));
  FAILS(NO_POINTER, feen_set_style(NULL, FEEN_FIRST, 'C', e));
  FAILS(NO_POINTER, feen_set_turn(NULL, FEEN_FIRST, e));
  GIVES_ZERO(NO_POINTER, feen_write(NULL, FEEN_NOTATION_FEN, NULL, text, sizeof text, NULL, e));
  GIVES_ZERO(NO_POINTER, feen_pack(NULL, FEEN_NOTATION_HCP, NULL, NULL, 0, NULL, e));
  GIVES_ZERO(NO_POINTER, feen_pack(position, FEEN_NOTATION_BINARY_FEN, NULL, NULL, 1, NULL, e));
  CHECK(feen_serialize(NULL, text, sizeof text) == 0 && same(text, ""));
  CHECK(feen_clone(NULL, &made) == NO_POINTER && made == NULL);
  CHECK(feen_hand(NULL, FEEN_FIRST, &items, &number) == NO_POINTER);
  CHECK(feen_hand_count(NULL, FEEN_FIRST, piece, &count) == NO_POINTER);
  CHECK(feen_style(NULL, FEEN_FIRST, text) == NO_POINTER);
  CHECK(feen_check_game(NULL, "chess", NULL, 0, NULL) == NO_POINTER);
  CHECK(feen_squares(NULL, &number) == NULL && number == 0);
  CHECK(!feen_equal(NULL, NULL) && !feen_equal(position, NULL) && !feen_equal(NULL, position));
  CHECK(feen_hash(NULL) == 0 && feen_piece_count(NULL) == 0 && feen_turn(NULL) == FEEN_NO_SIDE);
  CHECK(feen_dimensions(NULL) == 0 && feen_sizes(NULL, at, 2) == 0);
  CHECK(feen_segments(NULL, &segment, 1) == 0);
  feen_free(NULL);
}

// NULL with a length is a fault; with none, it is empty text. No text is as long as SIZE_MAX.
static void texts(void) {
  const struct {
    const char *text;
    size_t length;
    feen_status strict, piece, detected;
  } cases[] = {
      {NULL, 1, NO_POINTER, NO_POINTER, NO_POINTER},
      {NULL, 0, FEEN_ERROR_FIELD_COUNT, FEEN_ERROR_PIECE_TOKEN, FEEN_ERROR_UNKNOWN_NOTATION},
      {"", SIZE_MAX, FEEN_ERROR_INVALID_ARGUMENT, FEEN_ERROR_INVALID_ARGUMENT, FEEN_ERROR_INVALID_ARGUMENT},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    const char *text = cases[i].text;
    size_t length = cases[i].length;
    feen_position *made;
    feen_piece piece;
    FAILS(cases[i].strict, feen_validate(text, length, e));
    FAILS(cases[i].strict, feen_parse(text, length, &made, e));
    FAILS(cases[i].strict, feen_parse_into(position, text, length, e));
    GIVES_ZERO(cases[i].strict, feen_repair(text, length, NULL, 0, NULL, e));
    FAILS(cases[i].piece, feen_piece_parse(text, length, &piece, e));
    GIVES_ZERO(cases[i].detected, feen_detect(text, length, NULL, e));
    FAILS(cases[i].detected, feen_read(text, length, FEEN_DETECT, NULL, &made, NULL, e));
    FAILS(cases[i].detected, feen_read_prefix(text, length, FEEN_DETECT, NULL, &made, NULL, NULL, e));
    FAILS(cases[i].detected, feen_read_into(position, text, length, FEEN_DETECT, NULL, NULL, e));
    GIVES_ZERO(cases[i].detected,
               feen_convert(text, length, FEEN_DETECT, FEEN_NOTATION_FEEN, NULL, NULL, 0, NULL, e));
  }
}

static void null_results_and_arrays(void) {
  const feen_hand_item *items;
  feen_position *made;
  size_t number, at[2] = {0};
  FAILS(NO_POINTER, feen_parse(TEXT(FEEN), NULL, e));
  FAILS(NO_POINTER, feen_read(TEXT(FEN), FEEN_DETECT, NULL, NULL, NULL, e));
  FAILS(NO_POINTER, feen_read_prefix(TEXT(FEN), FEEN_DETECT, NULL, NULL, NULL, NULL, e));
  FAILS(NO_POINTER, feen_unpack(NULL, 0, FEEN_NOTATION_BINARY_FEN, NULL, NULL, NULL, e));
  FAILS(NO_POINTER, feen_piece_parse(TEXT("K"), NULL, e));
  FAILS(NO_POINTER, feen_square(position, 0, NULL, e));
  FAILS(NO_POINTER, feen_index(position, at, 2, NULL, e));
  FAILS(NO_POINTER, feen_index(position, NULL, 2, &number, e));
  FAILS(NO_POINTER, feen_coordinates(position, 0, NULL, 2, e));
  FAILS(NO_POINTER, feen_set_squares(position, NULL, 64, e));
  FAILS(NO_POINTER, feen_build(NULL, &made, e));
  CHECK(feen_clone(position, NULL) == NO_POINTER && feen_squares(position, NULL) != NULL);
  CHECK(feen_hand(position, FEEN_FIRST, NULL, &number) == NO_POINTER);
  CHECK(feen_hand(position, FEEN_FIRST, &items, NULL) == NO_POINTER);
  CHECK(feen_hand_count(position, FEEN_FIRST, 'P', NULL) == NO_POINTER);
  CHECK(feen_style(position, FEEN_FIRST, NULL) == NO_POINTER);
  CHECK(feen_sizes(position, NULL, 2) == 0 && feen_segments(position, NULL, 8) == 0);
  CHECK(feen_check_game(position, NULL, NULL, 0, NULL) == NO_POINTER);
  CHECK(feen_check_game(position, "chess", NULL, 1, NULL) == NO_POINTER);
}

static size_t writer(int which, char *buffer, size_t capacity) {
  switch (which) {
    case 0: return feen_serialize(position, buffer, capacity);
    case 1: return feen_piece_serialize('k' | FEEN_PIECE_ENHANCED | FEEN_PIECE_DERIVED, buffer, capacity);
    case 2: return feen_write(position, FEEN_NOTATION_FEN, NULL, buffer, capacity, NULL, NULL);
    case 3: return feen_repair(TEXT(" " FEEN), buffer, capacity, NULL, NULL);
    default: return feen_convert(TEXT(FEN), FEEN_DETECT, FEEN_NOTATION_FEEN, NULL, buffer, capacity, NULL, NULL);
  }
}

// Each buffer is on the heap at its exact size, where a sanitiser sees a step past it.
static void short_buffers(void) {
  const char *expected[] = {FEEN, "+k'", FEN, FEEN, FEEN};
  for (int which = 0; which < 5; which++) {
    size_t length = strlen(expected[which]);
    CHECK(writer(which, NULL, 0) == length && writer(which, NULL, 1) == 0);
    for (size_t capacity = 1; capacity <= length + 2; capacity++) {
      char *buffer = malloc(capacity);
      size_t fits = capacity > length ? length : capacity - 1;
      CHECK(writer(which, buffer, capacity) == length);
      CHECK(strlen(buffer) == fits && memcmp(buffer, expected[which], fits) == 0);
      free(buffer);
    }
  }
}

static void short_arrays(void) {
  size_t *one = malloc(sizeof *one), count;
  feen_segment *segment = malloc(sizeof *segment);
  feen_error *finding = malloc(sizeof *finding);
  CHECK(feen_sizes(position, NULL, 0) == 2 && feen_sizes(position, one, 1) == 2 && *one == 8);
  CHECK(feen_segments(position, NULL, 0) == 8 && feen_segments(position, segment, 1) == 8);
  FAILS(FEEN_ERROR_INVALID_ARGUMENT, feen_coordinates(position, 0, one, 1, e));
  FAILS(FEEN_ERROR_INVALID_ARGUMENT, feen_coordinates(position, 0, NULL, 0, e));
  FAILS(FEEN_ERROR_INVALID_ARGUMENT, feen_set_squares(position, feen_squares(position, NULL), 63, e));
  FAILS(FEEN_ERROR_INVALID_ARGUMENT, feen_set_squares(position, NULL, 0, e));
  CHECK(feen_check_game(position, "xiangqi", finding, 1, &count) == FEEN_ERROR_BOARD_SIZE && count > 1);
  free(one), free(segment), free(finding);
}

static void indexes_out_of_range(void) {
  const size_t indexes[] = {64, FEEN_MAX_SQUARES, SIZE_MAX};
  for (int i = 0; i < 3; i++) {
    size_t index = indexes[i], number, at[2];
    feen_piece piece;
    FAILS(FEEN_ERROR_OUT_OF_RANGE, feen_square(position, index, &piece, e));
    FAILS(FEEN_ERROR_OUT_OF_RANGE, feen_set_square(position, index, 'P', e));
    FAILS(FEEN_ERROR_OUT_OF_RANGE, feen_coordinates(position, index, at, 2, e));
    FAILS(FEEN_ERROR_OUT_OF_RANGE, feen_index(position, (size_t[]){index, 0}, 2, &number, e));
    FAILS(FEEN_ERROR_OUT_OF_RANGE, feen_index(position, (size_t[]){7, index}, 2, &number, e));
    FAILS(FEEN_ERROR_OUT_OF_RANGE, feen_index(position, (size_t[]){0, 0, 0}, i == 2 ? 3 : (size_t)i, &number, e));
  }
  FAILS(FEEN_ERROR_TOO_MANY_PIECES, feen_set_hand_count(position, FEEN_FIRST, 'P', UINT32_MAX, e));
}

static void unknown_constants(void) {
  const int32_t numbers[] = {-1, 99, INT32_MIN, INT32_MAX};
  for (int i = 0; i < 4; i++) {
    int32_t bad = numbers[i];
    feen_options options = {.size = sizeof options, .turn = bad};
    const feen_hand_item *items;
    feen_position *made;
    size_t number;
    uint32_t count;
    char letter;
    CHECK(feen_hand(position, bad, &items, &number) == NO_CONSTANT);
    CHECK(feen_hand_count(position, bad, 'P', &count) == NO_CONSTANT);
    CHECK(feen_style(position, bad, &letter) == NO_CONSTANT);
    FAILS(NO_CONSTANT, feen_set_hand_count(position, bad, 'P', 1, e));
    FAILS(NO_CONSTANT, feen_set_style(position, bad, 'C', e));
    FAILS(NO_CONSTANT, feen_set_turn(position, bad, e));
    FAILS(NO_CONSTANT, feen_read(TEXT(FEN), bad, NULL, &made, NULL, e));
    FAILS(NO_CONSTANT, feen_read_prefix(TEXT(FEN), bad, NULL, &made, NULL, NULL, e));
    FAILS(NO_CONSTANT, feen_read_into(position, TEXT(FEN), bad, NULL, NULL, e));
    GIVES_ZERO(NO_CONSTANT, feen_detect(TEXT(FEN), &options, e));
    GIVES_ZERO(NO_CONSTANT, feen_write(position, bad, NULL, NULL, 0, NULL, e));
    GIVES_ZERO(NO_CONSTANT, feen_convert(TEXT(FEN), bad, FEEN_NOTATION_FEEN, NULL, NULL, 0, NULL, e));
    GIVES_ZERO(NO_CONSTANT, feen_convert(TEXT(FEN), FEEN_DETECT, bad, NULL, NULL, 0, NULL, e));
    CHECK(same(feen_notation_name(bad), "") && same(feen_note_name((feen_notes)bad), ""));
    CHECK(same(feen_status_name(bad), "") && same(feen_status_rule(bad), ""));
  }
  GIVES_ZERO(NO_CONSTANT, feen_write(position, FEEN_DETECT, NULL, NULL, 0, NULL, e));
  FAILS(FEEN_ERROR_STYLE_TOKEN, feen_set_style(position, FEEN_FIRST, '\xe9', e));
  CHECK(feen_check_game(position, "\xff", NULL, 0, NULL) == FEEN_ERROR_NOT_UTF8 && *feen_version());
}

static void only_624_numbers_are_pieces(void) {
  int pieces = 0;
  for (uint32_t bits = 1; bits <= UINT16_MAX; bits++) {
    feen_piece piece = (feen_piece)bits;
    bool is_piece = feen_piece_side(piece) != FEEN_NO_SIDE;
    CHECK((feen_piece_serialize(piece, NULL, 0) > 0) == is_piece);
    CHECK(feen_set_square(position, 0, piece, NULL) == (is_piece ? FEEN_OK : FEEN_ERROR_PIECE_TOKEN));
    pieces += is_piece;
  }
  CHECK(pieces == 624 && feen_set_square(position, 0, FEEN_EMPTY, NULL) == FEEN_OK);
  FAILS(FEEN_ERROR_PIECE_TOKEN, feen_set_hand_count(position, FEEN_FIRST, FEEN_EMPTY, 1, e));
}

// Each setup differs from a good one in one way.
#define REFUSED(status, ...)                                                         \
  do {                                                                               \
    feen_setup s = {.size = sizeof s, .sizes = (size_t[]){2, 2}, .dimensions = 2,    \
                    .first_style = 'G', .second_style = 'g'};                        \
    feen_position *made;                                                             \
    CHECK(feen_build(&s, &made, NULL) == FEEN_OK);                                   \
    feen_free(made);                                                                 \
    __VA_ARGS__;                                                                     \
    FAILS(status, feen_build(&s, &made, e));                                         \
    CHECK(made == NULL);                                                             \
  } while (0)

static void setups(void) {
  REFUSED(FEEN_ERROR_INVALID_ARGUMENT, s.size = 0);
  REFUSED(FEEN_ERROR_INVALID_ARGUMENT, s.size = SIZE_MAX);
  REFUSED(FEEN_ERROR_INVALID_ARGUMENT, s.dimensions = SIZE_MAX);
  REFUSED(FEEN_ERROR_NO_SQUARES, s.dimensions = 0);
  REFUSED(FEEN_ERROR_TOO_MANY_SQUARES, s.sizes = (size_t[]){SIZE_MAX, SIZE_MAX});
  REFUSED(NO_POINTER, s.sizes = NULL);
  REFUSED(NO_POINTER, s.segment_count = 1);
  REFUSED(NO_POINTER, s.square_count = 4);
  REFUSED(NO_POINTER, s.first_hand_count = 1);
  REFUSED(NO_POINTER, s.second_hand_count = 1);
  REFUSED(NO_CONSTANT, s.turn = 3);
  REFUSED(FEEN_ERROR_STYLE_TOKEN, s.second_style = 0);
  REFUSED(FEEN_ERROR_PIECE_TOKEN, s.squares = (feen_piece[]){0, 1, 0, 0}, s.square_count = 4);
  REFUSED(FEEN_ERROR_TOO_MANY_PIECES, s.first_hand = (feen_hand_item[]){{'P', UINT32_MAX}, {'P', 2}},
          s.first_hand_count = 2);
  REFUSED(FEEN_ERROR_INCOHERENT, s.dimensions = 0, s.segment_count = 2,
          s.segments = (feen_segment[]){{1, SIZE_MAX}, {1, 0}});
}

static void chess_and_names(void) {
  feen_chess chess = {.size = sizeof chess}, unsized = {.turn = FEEN_FIRST};
  feen_position *made;
  size_t number;
  FAILS(NO_POINTER, feen_get_chess(NULL, &chess, e));
  FAILS(NO_POINTER, feen_get_chess(position, NULL, e));
  FAILS(FEEN_ERROR_INVALID_ARGUMENT, feen_get_chess(position, &unsized, e));
  FAILS(FEEN_ERROR_INVALID_ARGUMENT, feen_build_chess(&unsized, &made, e));
  FAILS(NO_CONSTANT, feen_build_chess(&chess, &made, e));
  FAILS(NO_POINTER, feen_build_chess(NULL, &made, e));
  FAILS(NO_POINTER, feen_build_chess(&chess, NULL, e));
  FAILS(NO_POINTER, feen_build_chess_into(NULL, &chess, e));
  FAILS(NO_POINTER, feen_build_chess_into(position, NULL, e));
  FAILS(NO_POINTER, feen_read_chess("k7/8/8/8/8/8/8/K7 w - -", 23, FEEN_DETECT, NULL, NULL, NULL, e));
  FAILS(NO_POINTER, feen_mirror(NULL, NULL, NULL, e));
  FAILS(NO_POINTER, feen_swap_sides(NULL, NULL, NULL, e));
  FAILS(NO_POINTER, feen_update_marks(NULL, "chess", e));
  FAILS(NO_POINTER, feen_update_marks(position, NULL, e));
  FAILS(FEEN_ERROR_BOARD_SIZE, feen_update_marks(position, "xiangqi", e));
  GIVES_ZERO(NO_POINTER, feen_square_name(NULL, 0, NULL, NULL, 0, e));
  GIVES_ZERO(FEEN_ERROR_OUT_OF_RANGE, feen_square_name(position, SIZE_MAX, NULL, NULL, 0, e));
  FAILS(NO_POINTER, feen_square_index(NULL, TEXT("a1"), NULL, &number, e));
  FAILS(NO_POINTER, feen_square_index(position, TEXT("a1"), NULL, NULL, e));
  FAILS(FEEN_ERROR_BAD_SQUARE, feen_square_index(position, TEXT("\xff"), NULL, &number, e));
  FAILS(FEEN_ERROR_UNKNOWN_GAME, feen_square_index(position, TEXT("a1"), "go", &number, e));
  CHECK(feen_check_text(NULL, 1, FEEN_DETECT, NULL, NULL, 0, NULL) == NO_POINTER);
  CHECK(feen_check_text(TEXT(FEN), FEEN_DETECT, NULL, NULL, 0, NULL) == FEEN_ERROR_GAME_NEEDED);
}

// A program that was built against a later header has a longer struct.
static void engine_calls(void) {
  feen_chess chess = {.size = sizeof chess};
  feen_shogi shogi = {0};
  feen_xiangqi xiangqi = {.size = sizeof xiangqi};
  FAILS(NO_POINTER, feen_parse_chess(TEXT(FEN), NULL, NULL, NULL, NULL, e));
  FAILS(NO_POINTER, feen_parse_xiangqi(NULL, 1, NULL, &xiangqi, NULL, NULL, e));
  FAILS(FEEN_ERROR_BAD_FIELDS, feen_parse_chess(NULL, 0, NULL, &chess, NULL, NULL, e));
  FAILS(FEEN_ERROR_INVALID_ARGUMENT, feen_parse_shogi(TEXT("k8/9/9/9/9/9/9/9/K8 b -"), NULL, &shogi, NULL, NULL, e));
  GIVES_ZERO(NO_POINTER, feen_serialize_shogi(NULL, FEEN_NOTATION_SFEN, NULL, NULL, 0, e));
  GIVES_ZERO(NO_CONSTANT, feen_serialize_xiangqi(&xiangqi, FEEN_NOTATION_FEN, NULL, NULL, 0, e));
  CHECK(feen_parse_chess(TEXT(FEN), NULL, &chess, NULL, NULL, NULL) == FEEN_OK);
  GIVES_ZERO(NO_POINTER, feen_serialize_chess(&chess, FEEN_NOTATION_FEN, NULL, NULL, 1, e));
  GIVES_ZERO(NO_CONSTANT, feen_serialize_chess(&chess, FEEN_DETECT, NULL, NULL, 0, e));

  const feen_status no_status[] = {-1, FEEN_OK}, no_finding[] = {FEEN_ERROR_BAD_BOARD, FEEN_OK};
  feen_options options = {.size = sizeof options, .allow = no_status};
  FAILS(NO_CONSTANT, feen_parse_chess(TEXT(FEN), &options, &chess, NULL, NULL, e));
  options.allow = no_finding;
  FAILS(FEEN_ERROR_INVALID_OPTION, feen_parse_chess(TEXT(FEN), &options, &chess, NULL, NULL, e));
  options.allow = NULL, options.en_passant = 4;
  FAILS(NO_CONSTANT, feen_parse_chess(TEXT(FEN), &options, &chess, NULL, NULL, e));
}

static void a_struct_that_has_grown(void) {
  struct {
    feen_options options;
    size_t later;
  } grown = {{.size = sizeof grown}, 0};
  CHECK(feen_detect(TEXT(FEN), &grown.options, NULL) == FEEN_NOTATION_FEN);
  grown.later = 1;
  GIVES_ZERO(FEEN_ERROR_INVALID_ARGUMENT, feen_detect(TEXT(FEN), &grown.options, e));
}

// Initialisers zero the fields that they leave out, but may leave anything in padding.
static void padding_is_never_read(void) {
  const size_t sizes[] = {2, 2};
  struct {
    feen_setup setup;
    size_t later;
  } grown = {{.sizes = sizes, .dimensions = 2, .first_style = 'C', .second_style = 'C'}, 0};
  const size_t end = offsetof(feen_setup, second_style) + 1;
  CHECK(end < sizeof grown.setup);
  memset((char *)&grown.setup + end, 0xff, sizeof grown.setup - end);

  const size_t stated[] = {end, sizeof grown.setup, sizeof grown};
  for (size_t i = 0; i < 3; i++) {
    feen_position *built;
    grown.setup.size = stated[i];
    CHECK(feen_build(&grown.setup, &built, NULL) == FEEN_OK);
    feen_free(built);
  }
}

int main(void) {
  position = parsed(FEEN);
  null_positions();
  texts();
  null_results_and_arrays();
  short_buffers();
  short_arrays();
  indexes_out_of_range();
  unknown_constants();
  only_624_numbers_are_pieces();
  setups();
  chess_and_names();
  engine_calls();
  a_struct_that_has_grown();
  padding_is_never_read();
  feen_free(position);
  puts("ok");
}
