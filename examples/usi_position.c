// The `position` command of a shogi engine. It reads commands from a file, or from standard input:
//
//   position startpos moves 7g7f 3c3d 8h2b+ 3a2b B*4e
//   position sfen 4k4/9/9/9/9/9/9/9/4K4 b 2P 1 moves P*5e
//   position fen 4k4/9/9/9/9/9/9/9/4K4[PP] w - - 0 1 moves P*5e
//   position 4k^4/9/9/9/9/9/9/9/4K^4 2P/ J/j moves P*5e
//
// For each, it prints the FEEN after the moves, or why it refuses the command.

#include <ctype.h>
#include <feen.h>
#include <stdio.h>
#include <string.h>

#define SQUARES 81
#define KINDS 7

static const feen_options shogi = {.size = sizeof shogi, .game = "shogi"};
static const feen_side sides[2] = {FEEN_FIRST, FEEN_SECOND};
static const char *const letters[2] = {"RBGSNLP", "rbgsnlp"};

// The engine's own state. A square is a letter, with FEEN_PIECE_ENHANCED if it is promoted.
struct engine {
  feen_piece board[SQUARES];  // From 9a to 1i, as SFEN writes them.
  uint32_t hands[2][KINDS];
  int turn;
};

// The position has passed shogi's checks, so it has 81 squares, and its hands hold nothing else.
static void load(struct engine *engine, const feen_position *position) {
  memcpy(engine->board, feen_squares(position, NULL), sizeof engine->board);
  for (int side = 0; side < 2; side++)
    for (int kind = 0; kind < KINDS; kind++)
      feen_hand_count(position, sides[side], letters[side][kind], &engine->hands[side][kind]);
  engine->turn = feen_turn(position) == FEEN_SECOND;
}

// The game's start gives the size and the styles. An engine may keep one such position, and reuse it.
static feen_status store(const struct engine *engine, feen_position **out, feen_error *error) {
  feen_status status = feen_read("startpos", 8, FEEN_DETECT, &shogi, out, NULL, error);
  if (!status) status = feen_set_squares(*out, engine->board, SQUARES, error);
  for (int side = 0; side < 2; side++)
    for (int kind = 0; kind < KINDS && !status; kind++)
      status = feen_set_hand_count(*out, sides[side], letters[side][kind], engine->hands[side][kind], error);
  return status ? status : feen_set_turn(*out, sides[engine->turn], error);
}

// The square with a name such as `7g`, or NULL.
static feen_piece *square(struct engine *engine, const char *name) {
  if (name[0] < '1' || name[0] > '9' || name[1] < 'a' || name[1] > 'i') return NULL;
  return &engine->board[(name[1] - 'a') * 9 + ('9' - name[0])];
}

// How many pieces of this letter, in either case, the player to move holds; NULL for a king.
static uint32_t *held(struct engine *engine, int letter) {
  const char *found = strchr(letters[0], toupper(letter));
  return found ? &engine->hands[engine->turn][found - letters[0]] : NULL;
}

// Plays `7g7f`, `8h2b+` or `P*5e`. A real engine would look the move up among its legal ones; this
// one does not know how the pieces move.
static bool play(struct engine *engine, const char *move) {
  bool promotes = strlen(move) == 5 && move[4] == '+';
  if (strlen(move) != 4u + promotes) return false;
  feen_piece *from = square(engine, move), *to = square(engine, move + 2);
  if (!to || feen_piece_side(*to) == sides[engine->turn]) return false;

  if (move[1] == '*') {
    uint32_t *count = held(engine, (unsigned char)move[0]);
    if (*to || promotes || !count || !*count) return false;
    --*count;
    *to = (feen_piece)letters[engine->turn][count - engine->hands[engine->turn]];
  } else {
    if (!from || feen_piece_side(*from) != sides[engine->turn]) return false;
    if (promotes && (*from & FEEN_PIECE_ENHANCED || strchr("KG", toupper(*from & FEEN_PIECE_LETTER)))) return false;
    if (*to) {
      uint32_t *count = held(engine, *to & FEEN_PIECE_LETTER);
      if (!count) return false;
      ++*count;
    }
    *to = *from | (promotes ? FEEN_PIECE_ENHANCED : 0);
    *from = FEEN_EMPTY;
  }
  engine->turn = !engine->turn;
  return true;
}

// In a mating problem the attacker has no king, and the defender has one.
static bool is_a_mating_problem(const feen_position *position) {
  size_t count;
  const feen_piece *squares = feen_squares(position, &count);
  int kings = 0;
  for (size_t i = 0; i < count; i++) kings += toupper(squares[i] & FEEN_PIECE_LETTER) == 'K';
  return kings == 1;
}

// Gives the first finding that matters in `error`. A mating problem's missing king is the first of all.
static bool has_a_finding(const feen_position *position, feen_error *error) {
  feen_error findings[2];
  size_t count;
  feen_status first = feen_check_game(position, shogi.game, findings, 2, &count);
  size_t excused = first == FEEN_ERROR_KING_COUNT && is_a_mating_problem(position);
  if (count > excused) *error = findings[excused];
  return count > excused;
}

// Returns NULL, or why the command is refused. Then the engine is left as it was.
static const char *set_position(struct engine *engine, char *command, feen_error *error) {
  feen_position *position;
  size_t used;
  if (feen_read_prefix(command, strlen(command), FEEN_DETECT, &shogi, &position, NULL, &used, error))
    return error->message;
  struct engine next;
  bool finding = has_a_finding(position, error);
  if (!finding) load(&next, position);
  feen_free(position);
  if (finding) return error->message;

  const char *word = strtok(command + used, " \t\r\n");
  if (word && strcmp(word, "moves") != 0) return "only `moves` can follow the position";
  while (word && (word = strtok(NULL, " \t\r\n")))
    if (!play(&next, word)) return "a move cannot be played";
  *engine = next;
  return NULL;
}

static const char *print_position(const struct engine *engine, feen_error *error) {
  feen_position *position;
  char text[512];
  feen_status status = store(engine, &position, error);
  if (!status) {
    feen_serialize(position, text, sizeof text);
    puts(text);
  }
  feen_free(position);
  return status ? error->message : NULL;
}

int main(int count, char **arguments) {
  FILE *commands = count > 1 ? fopen(arguments[1], "r") : stdin;
  if (!commands) return perror(arguments[1]), 2;
  static char command[1 << 16];
  struct engine engine = {0};
  feen_error error;
  while (fgets(command, sizeof command, commands)) {
    if (!strchr(command, '\n') && !feof(commands)) return fputs("a line is too long\n", stderr), 2;
    const char *word = command + strspn(command, " \t");
    if (strncmp(word, "position", 8) != 0 || !isblank((unsigned char)word[8])) continue;
    const char *refusal = set_position(&engine, command, &error);
    if (!refusal) refusal = print_position(&engine, &error);
    if (refusal) printf("info string %s\n", refusal);
    fflush(stdout);
  }
  fclose(commands);
}
