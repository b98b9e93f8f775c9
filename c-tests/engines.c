// The engine calls: what they write on success and on failure, and the two options that came with them.

#include "check.h"

#define COMPOSED "B6b/8/8/8/2K5/5k2/8/b6B b - - 3 40"
#define IDLE "4k3/8/8/8/4P3/8/8/4K3 b - e3 0 1"
#define SFEN "4k4/9/9/9/9/9/9/9/4K4 w 2Pg 7"
#define XIANGQI "3k5/9/9/9/9/9/9/9/9/R3K4 b - - 0 1"

static void a_failure_writes_only_used_and_the_error(void) {
  feen_chess chess = {.size = sizeof chess, .promoted = 7};
  feen_clocks clocks = {8, 9};
  size_t used = 5;
  feen_error error;
  CHECK(feen_parse_chess(TEXT(COMPOSED), NULL, &chess, &clocks, &used, &error) == FEEN_ERROR_IMPOSSIBLE_CHECK);
  CHECK(used == 0 && chess.promoted == 7 && clocks.halfmove == 8 && error.offset == 15 && error.length == 1);
}

static void allow(void) {
  const feen_status allowed[] = {FEEN_ERROR_KING_COUNT, FEEN_ERROR_IMPOSSIBLE_CHECK, FEEN_OK};
  feen_clocks clocks;
  feen_options options = {.size = sizeof options, .game = "standard", .allow = allowed};
  feen_chess chess = {.size = sizeof chess};
  char text[128];
  CHECK(feen_parse_chess(TEXT(COMPOSED), &options, &chess, &clocks, NULL, NULL) == FEEN_OK);
  options.clocks = &clocks;
  CHECK(feen_serialize_chess(&chess, FEEN_NOTATION_FEN, &options, text, sizeof text, NULL) && same(text, COMPOSED));
  CHECK(feen_serialize_chess(&chess, FEEN_NOTATION_FEN, NULL, text, sizeof text, NULL) == 0 && same(text, ""));
  CHECK(feen_read_chess(TEXT(COMPOSED), FEEN_DETECT, &options, &chess, NULL, NULL) == FEEN_OK);
  CHECK(feen_check_text(TEXT(COMPOSED), FEEN_DETECT, &options, NULL, 0, NULL) == FEEN_OK);
}

static void en_passant(void) {
  feen_options options = {.size = sizeof options, .en_passant = FEEN_EN_PASSANT_XFEN};
  feen_chess chess = {.size = sizeof chess};
  char text[128];
  CHECK(feen_parse_chess(TEXT(IDLE), &options, &chess, NULL, NULL, NULL) == FEEN_OK && chess.en_passant == 0);
  CHECK(feen_parse_chess(TEXT(IDLE), NULL, &chess, NULL, NULL, NULL) == FEEN_OK && chess.en_passant == 1 << 20);
  CHECK(feen_serialize_chess(&chess, FEEN_NOTATION_FEN, NULL, text, sizeof text, NULL) && same(text, IDLE));
  CHECK(feen_serialize_chess(&chess, FEEN_NOTATION_FEN, &options, text, sizeof text, NULL) && !strstr(text, "e3"));
  options.en_passant = FEEN_EN_PASSANT_KEEP;
  CHECK(feen_read_chess(TEXT(IDLE), FEEN_DETECT, &options, &chess, NULL, NULL) == FEEN_OK && chess.en_passant);
}

static void shogi(void) {
  feen_shogi view = {.size = sizeof view};
  feen_clocks clocks;
  size_t used;
  char text[128];
  CHECK(feen_parse_shogi(TEXT(SFEN " moves G*5e"), NULL, &view, NULL, NULL, NULL) == FEEN_ERROR_MOVE_LIST);
  CHECK(feen_parse_shogi(TEXT(SFEN " moves G*5e"), NULL, &view, &clocks, &used, NULL) == FEEN_OK);
  CHECK(used == strlen(SFEN) && clocks.move_number == 7 && view.turn == FEEN_SECOND);
  CHECK(view.squares[36] == 24 && view.squares[44] == 8 && view.hands[0][0] == 2 && view.hands[1][6] == 1);
  feen_options options = {.size = sizeof options, .clocks = &clocks};
  CHECK(feen_serialize_shogi(&view, FEEN_NOTATION_SFEN, &options, text, sizeof text, NULL) && same(text, SFEN));
  CHECK(feen_serialize_shogi(&view, FEEN_NOTATION_SFEN, &options, text, 4, NULL) == strlen(SFEN) && same(text, "4k4"));
}

static void xiangqi_written_over_its_own_view(void) {
  union {
    feen_xiangqi view;
    char text[128];
  } both = {.view = {.size = sizeof both.view}};
  CHECK(feen_parse_xiangqi(TEXT(XIANGQI), NULL, &both.view, NULL, NULL, NULL) == FEEN_OK);
  CHECK(both.view.squares[0] == 1 && both.view.squares[84] == 15);
  CHECK(feen_serialize_xiangqi(&both.view, FEEN_NOTATION_FEN, NULL, both.text, sizeof both.text, NULL));
  CHECK(same(both.text, XIANGQI));
}

static void a_view_full_of_any_byte_is_refused(void) {
  feen_chess chess;
  feen_shogi shogi;
  feen_xiangqi xiangqi;
  for (int byte = 0; byte < 256; byte++) {
    memset(&chess, byte, sizeof chess), memset(&shogi, byte, sizeof shogi), memset(&xiangqi, byte, sizeof xiangqi);
    chess.size = sizeof chess, shogi.size = sizeof shogi, xiangqi.size = sizeof xiangqi;
    chess.turn = shogi.turn = xiangqi.turn = FEEN_FIRST;
    feen_error error;
    CHECK(!feen_serialize_chess(&chess, FEEN_NOTATION_FEN, NULL, NULL, 0, &error) && error.code != FEEN_ERROR_INTERNAL);
    CHECK(!feen_serialize_shogi(&shogi, FEEN_NOTATION_SFEN, NULL, NULL, 0, &error) && error.code != FEEN_ERROR_INTERNAL);
    CHECK(!feen_serialize_xiangqi(&xiangqi, FEEN_NOTATION_FEEN, NULL, NULL, 0, &error) && error.code != FEEN_ERROR_INTERNAL);
  }
}

int main(void) {
  a_failure_writes_only_used_and_the_error();
  allow();
  en_passant();
  shogi();
  xiangqi_written_over_its_own_view();
  a_view_full_of_any_byte_is_refused();
  puts("ok");
}
