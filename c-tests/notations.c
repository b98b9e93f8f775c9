// Reading, writing and converting other notations, and game checks.

#include "check.h"

static const char *const KINGS = "7k/8/8/8/8/8/8/K7 b - - 7 30";

static void clocks_go_out_and_come_back(void) {
  feen_position *position;
  feen_reading reading;
  CHECK(feen_read(TEXT(KINGS), FEEN_DETECT, NULL, &position, &reading, NULL) == FEEN_OK);
  CHECK(writes(position, "7k^/8/8/8/8/8/8/K^7 / w/W"));
  CHECK(reading.notation == FEEN_NOTATION_FEN && reading.notes == FEEN_NOTE_CLOCKS_DROPPED);
  CHECK(reading.has_clocks && reading.clocks.halfmove == 7 && reading.clocks.move_number == 30);

  char text[64];
  feen_notes notes;
  feen_options options = {.size = sizeof options, .clocks = &reading.clocks};
  CHECK(feen_write(position, FEEN_NOTATION_FEN, &options, text, sizeof text, &notes, NULL) ==
        strlen(KINGS));
  CHECK(same(text, KINGS) && notes == 0);
  CHECK(feen_write(position, FEEN_NOTATION_FEN, NULL, NULL, 0, &notes, NULL) == strlen(KINGS) - 1);
  CHECK(same(feen_note_name(notes), "clocks-defaulted"));
  feen_free(position);
}

static void one_position_takes_each_notation(void) {
  feen_position *position = parsed("1 / G/g");
  feen_reading reading;
  CHECK(feen_read_into(position, TEXT("4k/5/5/5/K4 w 2p 9"), FEEN_NOTATION_SFEN, NULL, &reading, NULL) == FEEN_OK);
  CHECK(writes(position, "4k^/5/5/5/K^4 /2p j/J") && reading.clocks.move_number == 9);
  CHECK(feen_read_into(position, TEXT(KINGS), FEEN_DETECT, NULL, &reading, NULL) == FEEN_OK);
  // The board is read before the fault is met.
  CHECK(feen_read_into(position, TEXT("k7/8/8/8/8/8/8/7K w K - 0 1"), FEEN_DETECT, NULL, &reading, NULL) ==
        FEEN_ERROR_BAD_CASTLING);
  CHECK(writes(position, "7k^/8/8/8/8/8/8/K^7 / w/W") && reading.notation == FEEN_NOTATION_FEN);
  feen_free(position);
}

static void every_option(void) {
  char text[64];
  feen_error error;
  feen_options options = {.size = sizeof options, .game = "99,W,2,2,N0", .turn = FEEN_SECOND};
  CHECK(feen_convert(TEXT("?:W1:B"), FEEN_NOTATION_PDN, FEEN_NOTATION_FEEN, &options, text,
                     sizeof text, NULL, NULL));
  CHECK(same(text, "2/M1 / d/D"));

  options = (feen_options){.size = sizeof options, .pieces = "foobar=K^", .exact = 1};
  CHECK(!feen_convert(TEXT("foobar1 0"), FEEN_DETECT, FEEN_NOTATION_FEEN, &options, text,
                      sizeof text, NULL, &error));
  CHECK(error.code == FEEN_ERROR_INEXACT && same(text, ""));
  options.styles = "C/s";
  strcpy(text, "foobar1 0");
  CHECK(feen_convert(TEXT(text), FEEN_DETECT, FEEN_NOTATION_FEEN, &options, text, sizeof text,
                     NULL, NULL));
  CHECK(same(text, "K^1 / C/s"));
}

static void detection(void) {
  feen_error error;
  CHECK(same(feen_notation_name(feen_detect(TEXT("W:W1:B2"), NULL, NULL)), "pdn"));
  CHECK(feen_detect(TEXT("hello"), NULL, &error) == FEEN_DETECT);
  CHECK(error.code == FEEN_ERROR_UNKNOWN_NOTATION);
  CHECK(feen_validate(TEXT(KINGS), &error) != FEEN_OK && strstr(error.message, "seems to be fen"));
}

static void game_checks(void) {
  feen_position *position = parsed("7P/8/8/8/8/8/8/8 / W/w");
  feen_error findings[3];
  size_t count;
  CHECK(feen_check_game(position, "chess", NULL, 0, &count) == FEEN_ERROR_KING_COUNT && count == 3);
  CHECK(feen_check_game(position, "chess", findings, 3, NULL) == FEEN_ERROR_KING_COUNT);
  CHECK(findings[2].code == FEEN_ERROR_PAWN_ON_BACK_RANK && findings[2].offset == 1);
  CHECK(same(feen_status_rule(findings[2].code), "11.5"));
  CHECK(feen_check_game(position, "generic", findings, 3, &count) == FEEN_OK && count == 0);
  CHECK(feen_check_game(position, "go", findings, 3, &count) == FEEN_ERROR_UNKNOWN_GAME);
  CHECK(count == 1 && strstr(findings[0].message, "`go` is not a game"));
  feen_free(position);
}

static void repairing(void) {
  char text[32];
  feen_notes notes;
  feen_error error;
  CHECK(feen_repair(TEXT("8 B2P/ C/c "), text, sizeof text, &notes, &error) == 10);
  CHECK(same(text, "8 2PB/ C/c"));
  CHECK(notes == (FEEN_NOTE_HANDS_SORTED | FEEN_NOTE_WHITESPACE_FIXED));
  CHECK(feen_repair(TEXT("  1 PP/ C/c"), text, sizeof text, &notes, &error) == 0 && same(text, ""));
  CHECK(error.code == FEEN_ERROR_TOO_MANY_PIECES && error.offset == 4);
}

static void a_lenient_reading(void) {
  char text[64];
  feen_options options = {.size = sizeof options, .lenient = 1};
  feen_notes dropped;
  CHECK(feen_convert(TEXT("4k3/8/8/8/8/8/8/4K3 w K -"), FEEN_DETECT, FEEN_NOTATION_FEEN, &options, text,
                     sizeof text, &dropped, NULL));
  CHECK(dropped == FEEN_NOTE_RIGHTS_DROPPED);
  // A caller of the first release has no such field, whatever lies after its struct.
  options.size = offsetof(feen_options, lenient);
  CHECK(!feen_convert(TEXT("4k3/8/8/8/8/8/8/4K3 w K -"), FEEN_DETECT, FEEN_NOTATION_FEEN, &options, text,
                      sizeof text, NULL, NULL));
}

static void a_prefix_ends_with_its_last_field(void) {
  const char *command = "position fen 7k/8/8/8/8/8/8/K7 b - - 7 30 moves h8h7";
  feen_position *position;
  feen_reading reading;
  size_t used;
  CHECK(feen_read_prefix(TEXT(command), FEEN_DETECT, NULL, &position, &reading, &used, NULL) == FEEN_OK);
  CHECK(writes(position, "7k^/8/8/8/8/8/8/K^7 / w/W") && reading.clocks.move_number == 30);
  CHECK(same(command + used, " moves h8h7"));
  feen_free(position);
  CHECK(feen_read_prefix(TEXT("8/8 / C/cx"), FEEN_DETECT, NULL, &position, NULL, &used, NULL));
  CHECK(position == NULL && used == 0);
}

static void shredder_castling(void) {
  char text[64];
  feen_options options = {.size = sizeof options, .castling = FEEN_CASTLING_SHREDDER};
  CHECK(feen_convert(TEXT("4k^3/8/8/8/8/8/8/4K^2+R / W/w"), FEEN_DETECT, FEEN_NOTATION_FEN, &options, text,
                     sizeof text, NULL, NULL));
  CHECK(same(text, "4k3/8/8/8/8/8/8/4K2R w H - 0 1"));
  feen_error error;
  options.castling = 2;
  CHECK(!feen_detect(TEXT(text), &options, &error) && error.code == FEEN_ERROR_UNKNOWN_CONSTANT);
}

int main(void) {
  shredder_castling();
  a_prefix_ends_with_its_last_field();
  a_lenient_reading();
  repairing();
  clocks_go_out_and_come_back();
  one_position_takes_each_notation();
  every_option();
  detection();
  game_checks();
  puts("ok");
}
