// What an engine works with: the chess view, marks after an edit, and square names.

#include "check.h"

#define HOUSE "4k^3/8/8/3-pP3/8/8/8/Q'3K^2+R 2N/p W/w"

static void there_and_back(void) {
  feen_position *position = parsed(HOUSE), *built;
  feen_chess chess = {.size = sizeof chess};
  CHECK(feen_get_chess(position, &chess, NULL) == FEEN_OK && chess.turn == FEEN_FIRST);
  CHECK(chess.pieces[0][4] == 1 && chess.pieces[1][5] == 1ull << 60 && chess.promoted == 1);
  CHECK(chess.castling_rooks == 1 << 7 && chess.en_passant == 1ull << 43);
  CHECK(chess.pockets[0][1] == 2 && chess.pockets[1][0] == 1);
  CHECK(feen_build_chess(&chess, &built, NULL) == FEEN_OK && feen_equal(built, position));

  chess.castling_rooks = 1;
  CHECK(feen_build_chess_into(built, &chess, NULL) == FEEN_ERROR_BAD_CASTLING && writes(built, HOUSE));
  chess.castling_rooks = chess.en_passant = 0;
  CHECK(feen_build_chess_into(built, &chess, NULL) == FEEN_OK);
  CHECK(writes(built, "4k^3/8/8/3pP3/8/8/8/Q'3K^2R 2N/p W/w"));
  feen_free(built);
  feen_free(position);
}

static void a_later_struct_is_zeroed_beyond_ours(void) {
  feen_position *position = parsed(HOUSE);
  struct {
    feen_chess chess;
    uint64_t later;
  } grown = {{.size = sizeof grown}, 7};
  CHECK(feen_get_chess(position, &grown.chess, NULL) == FEEN_OK);
  CHECK(grown.later == 0 && grown.chess.size == sizeof grown);
  feen_free(position);
}

static void a_move_by_name(void) {
  feen_position *position = parsed("4k^3/8/8/8/8/8/4+P3/4K^3 / W/w");
  size_t from, to;
  char name[8];
  CHECK(feen_square_index(position, TEXT("e2"), NULL, &from, NULL) == FEEN_OK);
  CHECK(feen_square_index(position, TEXT("e4"), "chess", &to, NULL) == FEEN_OK);
  feen_set_square(position, to, feen_squares(position, NULL)[from], NULL);
  feen_set_square(position, from, FEEN_EMPTY, NULL);
  CHECK(feen_update_marks(position, "chess", NULL) == FEEN_OK);
  CHECK(writes(position, "4k^3/8/8/8/4P3/8/8/4K^3 / W/w"));
  CHECK(feen_square_name(position, to, "euroshogi", name, sizeof name, NULL) == 2 && same(name, "4e"));
  feen_free(position);
}

static void a_finding_in_a_fen(void) {
  feen_options options = {.size = sizeof options, .game = "chess"};
  feen_error finding;
  size_t count;
  CHECK(feen_check_text(TEXT("k7/8/8/8/8/8/8/K6P w - -"), FEEN_DETECT, &options, &finding, 1, &count) ==
        FEEN_ERROR_PAWN_ON_BACK_RANK);
  CHECK(count == 1 && finding.offset == 17 && finding.length == 1);
}

int main(void) {
  there_and_back();
  a_later_struct_is_zeroed_beyond_ours();
  a_move_by_name();
  a_finding_in_a_fen();
  puts("ok");
}
