// The `position` command of a shogi engine. It reads commands from a file, or from standard input:
//
//   position startpos moves 7g7f 3c3d 8h2b+ 3a2b B*4e
//   position sfen 4k4/9/9/9/9/9/9/9/4K4 b 2P 1 moves P*5e
//   position sfen 4k^4/9/9/9/9/9/9/9/4K^4 2P/ J/j moves P*5e
//
// For each, it prints the FEEN after the moves, or why it refuses the command.

#include <feen.h>
#include <stdio.h>
#include <string.h>

#define BLANKS " \t\r\n"
#define START "lnsgkgsnl/1r5b1/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGKGSNL b - 1"

// A piece's number is its kind, from 1 in the order of `kinds`, plus these.
enum { GOLD = 7, KING = 8, PROMOTED = 8, SECOND_PLAYER = 16 };
static const char kinds[] = "PLNSBRG";

// Under "tsume", the attacker of a mating problem may have no king.
static const feen_options options = {.size = sizeof options, .game = "tsume"};

// The square with a name such as `7g`, or NULL.
static uint8_t *square(feen_shogi *shogi, const char *name) {
  if (name[0] < '1' || name[0] > '9' || name[1] < 'a' || name[1] > 'i') return NULL;
  return &shogi->squares[(name[0] - '1') * 9 + (name[1] - 'a')];
}

// Plays `7g7f`, `8h2b+` or `P*5e`. A real engine would look the move up among its legal ones; this
// one does not know how the pieces move.
static bool play(feen_shogi *shogi, const char *move) {
  bool promotes = strlen(move) == 5 && move[4] == '+', is_second = shogi->turn == FEEN_SECOND;
  if (strlen(move) != 4u + promotes) return false;
  uint8_t *from = square(shogi, move), *to = square(shogi, move + 2), *hand = shogi->hands[is_second];
  if (!to || (*to && *to / SECOND_PLAYER == is_second) || *to % SECOND_PLAYER == KING) return false;

  if (move[1] == '*') {
    const char *kind = strchr(kinds, move[0]);
    if (*to || promotes || !kind || !hand[kind - kinds]) return false;
    hand[kind - kinds]--;
    *to = (uint8_t)(kind - kinds + 1 + is_second * SECOND_PLAYER);
  } else {
    if (!from || !*from || *from / SECOND_PLAYER != is_second) return false;
    if (promotes && *from % SECOND_PLAYER >= GOLD) return false;
    if (*to) hand[*to % PROMOTED - 1]++;
    *to = (uint8_t)(*from + promotes * PROMOTED);
    *from = 0;
  }
  shogi->turn = is_second ? FEEN_FIRST : FEEN_SECOND;
  return true;
}

// Steps over `word` and the blanks before it, if it is next.
static bool take(char **text, const char *word) {
  char *start = *text + strspn(*text, BLANKS);
  size_t length = strcspn(start, BLANKS);
  if (length != strlen(word) || strncmp(start, word, length) != 0) return false;
  *text = start + length;
  return true;
}

// `rest` follows the word `position`. Returns NULL, or why the command is refused.
static const char *set_position(char *rest, feen_error *error) {
  feen_shogi shogi = {.size = sizeof shogi};
  size_t used = 0;
  if (take(&rest, "startpos")) {
    if (feen_parse_shogi(START, strlen(START), &options, &shogi, NULL, NULL, error)) return error->message;
  } else if (!take(&rest, "sfen")) {
    return "`position` is followed by `startpos` or `sfen`";
  } else if (feen_parse_shogi(rest, strlen(rest), &options, &shogi, NULL, &used, error)) {
    return error->message;
  }
  rest += used;
  if (!take(&rest, "moves") && !take(&rest, "")) return "only `moves` can follow the position";
  for (const char *move = strtok(rest, BLANKS); move; move = strtok(NULL, BLANKS))
    if (!play(&shogi, move)) return "a move cannot be played";

  char text[256];
  if (!feen_serialize_shogi(&shogi, FEEN_NOTATION_FEEN, &options, text, sizeof text, error)) return error->message;
  puts(text);
  return NULL;
}

int main(int count, char **arguments) {
  FILE *commands = count > 1 ? fopen(arguments[1], "r") : stdin;
  if (!commands) return perror(arguments[1]), 2;
  static char command[1 << 16];
  feen_error error;
  while (fgets(command, sizeof command, commands)) {
    if (!strchr(command, '\n') && !feof(commands)) return fputs("a line is too long\n", stderr), 2;
    char *rest = command;
    const char *refusal = take(&rest, "position") ? set_position(rest, &error) : NULL;
    if (refusal) printf("info string %s\n", refusal);
    fflush(stdout);
  }
  fclose(commands);
}
