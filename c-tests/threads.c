// Many threads, each with a stack of 64 KiB, share one position and use every notation.

#define _POSIX_C_SOURCE 200809L

#include <pthread.h>

#include "check.h"

#define SHARED "4k^4/9/4+P4/9/9/9/9/9/4K^4 2PG/p J/j"

static const char *const samples[] = {
    [FEEN_NOTATION_FEEN] = "-k^2/1+P1//3/R'2 2PB/p s/C",
    [FEEN_NOTATION_ENHANCED] = "r'2/1+P1 B2Pp chess/SHOGI",
    [FEEN_NOTATION_EXPANDED] = "♜2/1+卒1//3/K2 1",
    [FEEN_NOTATION_PDN] = "[FEN \"W:WK31-35,40:B01,K2:H0:F1.\"]",
    [FEEN_NOTATION_FEN] = "r3k2r/8/8/3pP3/8/8/8/R3K2R[Nq] w KQkq d6 bm Qc8; id \"x\";",
    [FEEN_NOTATION_SFEN] = "position sfen 4k4/9/4+P4/9/9/9/9/9/4K4 b G2Pp 7",
    [FEEN_NOTATION_KIF] = "手合割：香落ち\n上手番\n△３四歩",
    [FEEN_NOTATION_CSA] = "P-51OU\nP+00KI\nP-00AL\n+\n",
    [FEEN_NOTATION_BINARY_FEN] = "1000000000000090da0b034e",
    [FEEN_NOTATION_PSFEN] = "582400000000000000000000000000000000104208a59432c618e79cf3787c3e",
    [FEEN_NOTATION_HCP] = "582400000000000000000000000000000000104208638c514a29e79cf3f9fc7e",
};
enum { NOTATIONS = sizeof samples / sizeof *samples };

// Each text is read and written, and then each of its beginnings is read or explained.
static void use(feen_notation notation) {
  const char *text = samples[notation];
  feen_position *position;
  feen_error error;
  feen_notation from = notation < FEEN_NOTATION_BINARY_FEN ? FEEN_DETECT : notation;
  CHECK(feen_read(TEXT(text), from, NULL, &position, NULL, &error) == FEEN_OK);
  CHECK(feen_write(position, notation, NULL, NULL, 0, NULL, &error) > 0);
  feen_free(position);
  for (size_t length = 0; length <= strlen(text); length++) {
    CHECK(feen_convert(text, length, notation, notation, NULL, NULL, 0, NULL, &error) > 0 ||
          error.code >= FEEN_ERROR_NON_ASCII);
  }
}

static void *work(void *shared) {
  for (feen_notation notation = 1; notation < NOTATIONS; notation++) use(notation);
  CHECK(feen_repair(TEXT("\"8  BPP/ GO/go\""), NULL, 0, NULL, NULL) == 10);
  for (int round = 0; round < 50; round++) {
    feen_position *own;
    CHECK(writes(shared, SHARED) && feen_squares(shared, NULL)[22] == ('P' | FEEN_PIECE_ENHANCED));
    CHECK(feen_check_game(shared, "shogi", NULL, 0, NULL) == FEEN_OK);
    CHECK(feen_write(shared, FEEN_NOTATION_SFEN, NULL, NULL, 0, NULL, NULL) > 0);
    CHECK(feen_clone(shared, &own) == FEEN_OK && feen_hash(own) == feen_hash(shared));
    CHECK(feen_set_turn(own, FEEN_SECOND, NULL) == FEEN_OK && !feen_equal(own, shared));
    feen_free(own);
  }
  return NULL;
}

int main(void) {
  CHECK(same(feen_notation_name(NOTATIONS), ""));
  feen_position *shared = parsed(SHARED);
  pthread_t threads[16];
  pthread_attr_t small;
  CHECK(pthread_attr_init(&small) == 0);
  // Some processors' threads cannot have so little, and then keep the default.
  pthread_attr_setstacksize(&small, 64 * 1024);
  for (int i = 0; i < 16; i++) CHECK(pthread_create(&threads[i], &small, work, shared) == 0);
  for (int i = 0; i < 16; i++) CHECK(pthread_join(threads[i], NULL) == 0);
  pthread_attr_destroy(&small);
  feen_free(shared);
  puts("ok");
}
