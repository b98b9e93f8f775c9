// The `position` command of a chess engine. It reads commands from a file, or from standard input:
//
//   position startpos moves e2e4 e7e5
//   position fen 4k3/8/8/8/8/8/4P3/4K2R w K - 0 1 moves e1g1
//   position fen 4k^3/8/8/8/8/8/4+P3/4K^2+R / W/w
//
// For each, it prints the FEN that it has loaded and the moves that are left to play, or why it refuses.

#include <feen.h>
#include <stdio.h>
#include <string.h>

#define BLANKS " \t\r\n"
#define START "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1"

// Test suites have positions that no game reaches. An engine can search these safely.
static const feen_status allowed[] = {FEEN_ERROR_IMPOSSIBLE_CHECK, FEEN_OK};
// "standard" allows only orthodox castling. Use "chess" to accept Chess960 as well.
static const feen_options options = {.size = sizeof options, .game = "standard", .allow = allowed};

// Steps over `word` and the blanks before it, if it is next.
static bool take(const char **text, const char *word) {
  const char *start = *text + strspn(*text, BLANKS);
  size_t length = strcspn(start, BLANKS);
  if (length != strlen(word) || strncmp(start, word, length) != 0) return false;
  *text = start + length;
  return true;
}

// `rest` follows the word `position`. Returns NULL, or why the command is refused.
static const char *set_position(const char *rest, feen_error *error) {
  feen_chess chess = {.size = sizeof chess};
  feen_clocks clocks;
  size_t used = 0;
  if (take(&rest, "startpos")) {
    if (feen_parse_chess(START, strlen(START), &options, &chess, &clocks, NULL, error)) return error->message;
  } else if (!take(&rest, "fen")) {
    return "`position` is followed by `startpos` or `fen`";
  } else if (feen_parse_chess(rest, strlen(rest), &options, &chess, &clocks, &used, error)) {
    return error->message;
  }
  rest += used;
  if (!take(&rest, "moves") && !take(&rest, "")) return "only `moves` can follow the position";

  // A real engine copies the bitboards of `chess` here, and then plays the moves in `rest`.
  char fen[128];
  feen_options writing = options;
  writing.clocks = &clocks;
  if (!feen_serialize_chess(&chess, FEEN_NOTATION_FEN, &writing, fen, sizeof fen, error)) return error->message;
  printf("%s, then:%.*s\n", fen, (int)strcspn(rest, "\r\n"), rest);
  return NULL;
}

int main(int count, char **arguments) {
  FILE *commands = count > 1 ? fopen(arguments[1], "r") : stdin;
  if (!commands) return perror(arguments[1]), 2;
  static char command[1 << 16];
  feen_error error;
  while (fgets(command, sizeof command, commands)) {
    if (!strchr(command, '\n') && !feof(commands)) return fputs("a line is too long\n", stderr), 2;
    const char *rest = command, *refusal = take(&rest, "position") ? set_position(rest, &error) : NULL;
    if (refusal) printf("info string %s\n", refusal);
    fflush(stdout);
  }
  fclose(commands);
}
