// feen: reads, checks, writes and converts board-game positions.
//
// These conventions hold for every function.
//
// Text is a pointer and a length. It needs no terminator, nothing is read past the length, and
// no pointer is kept after the call. NULL with length 0 is empty text. Arrays go the same way.
//
// Failure is a `feen_status` other than `FEEN_OK`. An `error` parameter may be NULL, and is
// written only on failure. A call that fails changes no position.
//
// NULL never crashes. Where it is not allowed, a function that returns a status returns
// `FEEN_ERROR_NULL_POINTER`, and any other returns 0, false or NULL. An index out of range and
// an unknown constant get a status too. No panic or exception leaves the library.
//
// Writers behave as `snprintf` does. They return the full length without the terminator, write
// as much as fits, terminate when `capacity` is above 0, and take NULL with a capacity of 0.
//
// Ownership: a position that a function gives you through `out` is yours, to release with
// `feen_free`; on failure `*out` is NULL. Nothing else is ever freed. An array that a position
// lends is good until that position is changed or freed. Strings that are returned are static.
//
// Threads: the library has no global state, does no I/O and runs on a stack of 64 KiB. Any
// number of threads may read one position at once. A thread that changes or frees a position
// must be the only one using it.
//
// Generated from src/ffi/ by cbindgen; see docs/c-api.md.

#ifndef FEEN_H
#define FEEN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// -------------------------------------------------------------------------------------------------
// Types
// -------------------------------------------------------------------------------------------------

// The longest text that is read, in bytes. The FEEN of every position fits.
#define FEEN_MAX_TEXT_LENGTH 524288

// The most squares that a board may have.
#define FEEN_MAX_SQUARES 65536

// A board, two hands, two styles and the turn. It is always valid FEEN.
typedef struct feen_position feen_position;

// `FEEN_OK`, or one of the `FEEN_ERROR_` constants. Later releases may add constants.
typedef int32_t feen_status;

// What stands on a square: `FEEN_EMPTY`, or an ASCII letter with any marks added, such as
// `'K' | FEEN_PIECE_TERMINAL`. Uppercase is the first player's.
typedef uint16_t feen_piece;

// `FEEN_FIRST` or `FEEN_SECOND`.
typedef int32_t feen_side;

// What went wrong, and where. You own it, and it needs no clean-up.
typedef struct feen_error {
  // The kind of fault.
  feen_status code;
  // The first byte of the offending token; 0 when the fault is not in a text.
  uint32_t offset;
  // The token's length in bytes; 0 where something is missing.
  uint32_t length;
  // A terminated UTF-8 sentence, with the fix where there is one. Its wording may change.
  char message[244];
} feen_error;

// A piece in a hand, and how many of it there are.
typedef struct feen_hand_item {
  // The piece. It may be of either side.
  feen_piece piece;
  // How many.
  uint32_t count;
} feen_hand_item;

// One row of squares, and what parts it from the next.
typedef struct feen_segment {
  // The number of squares.
  size_t length;
  // The number of slashes after it: 1 ends a rank, 2 a layer, and 0 the board.
  size_t separator;
} feen_segment;

// Success.
#define FEEN_OK 0

// An empty square.
#define FEEN_EMPTY 0

// The mask of a piece's letter.
#define FEEN_PIECE_LETTER 255

// The state modifier `+`.
#define FEEN_PIECE_ENHANCED 256

// The state modifier `-`. A piece cannot have both.
#define FEEN_PIECE_DIMINISHED 512

// The terminal marker `^`.
#define FEEN_PIECE_TERMINAL 1024

// The derivation marker `'`.
#define FEEN_PIECE_DERIVED 2048

// Neither player: the side of an empty square, or a turn that is not given.
#define FEEN_NO_SIDE 0

// The player who starts the game, written in uppercase.
#define FEEN_FIRST 1

// The other player, written in lowercase.
#define FEEN_SECOND 2

// -------------------------------------------------------------------------------------------------
// Parsing and writing FEEN
//
// Parsing is strict. When a text breaks several rules, the lowest section is reported.
// -------------------------------------------------------------------------------------------------

// Checks that the text is FEEN, without building a position.
feen_status feen_validate(const char *text, size_t length, feen_error *error);

// Reads FEEN into a new position, which you release with `feen_free`.
feen_status feen_parse(const char *text, size_t length, feen_position **out, feen_error *error);

// Reads FEEN into a position that you have, reusing its memory. On failure it is left as it was.
feen_status feen_parse_into(feen_position *position,
                            const char *text,
                            size_t length,
                            feen_error *error);

// Writes the position as canonical FEEN, and returns the full length.
size_t feen_serialize(const feen_position *position, char *buffer, size_t capacity);

// -------------------------------------------------------------------------------------------------
// Making, copying, comparing and freeing positions
// -------------------------------------------------------------------------------------------------

// A whole position as an engine holds it. Zero the struct, set `size`, and fill in the shape and
// the styles; the rest is optional.
typedef struct feen_setup {
  // `sizeof(feen_setup)`.
  size_t size;
  // A regular shape: each dimension's size, outermost first, such as {ranks, files}. Only the
  // last may be 1.
  const size_t *sizes;
  // The number of `sizes`.
  size_t dimensions;
  // Any shape, in place of `sizes`.
  const feen_segment *segments;
  // The number of `segments`.
  size_t segment_count;
  // Every square in written order, or none for an empty board.
  const feen_piece *squares;
  // The number of `squares`.
  size_t square_count;
  // The first player's hand, in any order. Repeats are added up, and counts of 0 are skipped.
  const feen_hand_item *first_hand;
  // The number of items in `first_hand`.
  size_t first_hand_count;
  // The second player's hand.
  const feen_hand_item *second_hand;
  // The number of items in `second_hand`.
  size_t second_hand_count;
  // The active player; the first, if it is `FEEN_NO_SIDE`.
  feen_side turn;
  // The first player's style: an ASCII letter, in either case.
  char first_style;
  // The second player's style.
  char second_style;
} feen_setup;

// Makes a position with no text, which you release with `feen_free`.
feen_status feen_build(const feen_setup *setup, feen_position **out, feen_error *error);

// Makes a copy, which you release with `feen_free`.
feen_status feen_clone(const feen_position *position, feen_position **out);

// Whether two positions are the same, which is when their FEEN is. NULL equals nothing.
bool feen_equal(const feen_position *a, const feen_position *b);

// A hash that is equal for equal positions. It may differ between builds: do not store it.
uint64_t feen_hash(const feen_position *position);

// Releases a position. NULL is ignored.
void feen_free(feen_position *position);

// -------------------------------------------------------------------------------------------------
// Reading a position
// -------------------------------------------------------------------------------------------------

// Lends every square, in written order. `count` may be NULL.
const feen_piece *feen_squares(const feen_position *position, size_t *count);

// Gives what stands on the square at `index`. For coordinates, see `feen_index`.
feen_status feen_square(const feen_position *position, size_t index, feen_piece *out);

// Lends the items in a player's hand, in canonical order. An empty hand is NULL and 0.
feen_status feen_hand(const feen_position *position,
                      feen_side side,
                      const feen_hand_item **items,
                      size_t *count);

// Gives how many of `piece` a player holds.
feen_status feen_hand_count(const feen_position *position,
                            feen_side side,
                            feen_piece piece,
                            uint32_t *out);

// The number of pieces, on the board and in both hands.
size_t feen_piece_count(const feen_position *position);

// Gives a player's style: a letter, uppercase for the first player.
feen_status feen_style(const feen_position *position, feen_side side, char *out);

// The active player.
feen_side feen_turn(const feen_position *position);

// -------------------------------------------------------------------------------------------------
// The shape of the board
//
// Squares are numbered from 0 in written order. Sizes and coordinates go from the outermost
// dimension to the innermost, such as {layer, rank, file}, and count in written order too.
// -------------------------------------------------------------------------------------------------

// The number of dimensions.
size_t feen_dimensions(const feen_position *position);

// Copies up to `capacity` sizes, and returns the number of dimensions; 0 if the board is uneven.
size_t feen_sizes(const feen_position *position, size_t *sizes, size_t capacity);

// Copies up to `capacity` segments, and returns how many the board has.
size_t feen_segments(const feen_position *position, feen_segment *segments, size_t capacity);

// Gives the index of the square at `coordinates`, which has one number for each dimension.
feen_status feen_index(const feen_position *position,
                       const size_t *coordinates,
                       size_t dimensions,
                       size_t *out);

// Gives the coordinates of the square at `index`. `capacity` is at least `feen_dimensions`.
feen_status feen_coordinates(const feen_position *position,
                             size_t index,
                             size_t *coordinates,
                             size_t capacity);

// -------------------------------------------------------------------------------------------------
// Editing a position
//
// An edit that would leave more pieces than squares fails. So to drop a piece on a full count,
// take it from the hand first.
// -------------------------------------------------------------------------------------------------

// Puts a piece on the square at `index`, or empties it with `FEEN_EMPTY`.
feen_status feen_set_square(feen_position *position,
                            size_t index,
                            feen_piece piece,
                            feen_error *error);

// Replaces every square, in written order. `count` is the number that the board has.
feen_status feen_set_squares(feen_position *position,
                             const feen_piece *squares,
                             size_t count,
                             feen_error *error);

// Sets how many of `piece` a player holds. A count of 0 removes it.
feen_status feen_set_hand_count(feen_position *position,
                                feen_side side,
                                feen_piece piece,
                                uint32_t count,
                                feen_error *error);

// Sets a player's style to an ASCII letter, given in either case.
feen_status feen_set_style(feen_position *position, feen_side side, char style, feen_error *error);

// Sets the active player.
feen_status feen_set_turn(feen_position *position, feen_side side, feen_error *error);

// -------------------------------------------------------------------------------------------------
// Pieces
// -------------------------------------------------------------------------------------------------

// The side that a piece belongs to; `FEEN_NO_SIDE` for any value that is not a piece.
feen_side feen_piece_side(feen_piece piece);

// Reads one EPIN token, such as "+P" or "k^".
feen_status feen_piece_parse(const char *text, size_t length, feen_piece *out, feen_error *error);

// Writes a piece's EPIN token, of at most 4 bytes, and returns its length; 0 if it is no piece.
size_t feen_piece_serialize(feen_piece piece, char *buffer, size_t capacity);

// -------------------------------------------------------------------------------------------------
// Statuses and the version
// -------------------------------------------------------------------------------------------------

// The stable name of a status, such as "hand-order": "ok" for `FEEN_OK`, and "" if unknown.
const char *feen_status_name(feen_status status);

// The section of the FEEN specification that a status stands for ("11.1" to "11.5"), "limit",
// or "" for any other status.
const char *feen_status_rule(feen_status status);

// The version of the library that is running, as "major.minor.patch".
const char *feen_version(void);

// A pointer that is required was NULL.
#define FEEN_ERROR_NULL_POINTER 1
// An index or a coordinate is not on the board.
#define FEEN_ERROR_OUT_OF_RANGE 2
// A number is none of the constants that its parameter takes.
#define FEEN_ERROR_UNKNOWN_CONSTANT 3
// Arguments contradict each other, or a struct's size is wrong.
#define FEEN_ERROR_INVALID_ARGUMENT 4
// A bug in the library was caught at the C boundary.
#define FEEN_ERROR_INTERNAL 5
// FEEN holds a byte outside ASCII.
#define FEEN_ERROR_NON_ASCII 100
// FEEN holds whitespace other than one space between fields.
#define FEEN_ERROR_WHITESPACE 101
// FEEN does not have three fields.
#define FEEN_ERROR_FIELD_COUNT 102
// A segment has no squares, as when the placement starts or ends with a slash.
#define FEEN_ERROR_EMPTY_SEGMENT 103
// A piece is not an EPIN token.
#define FEEN_ERROR_PIECE_TOKEN 104
// A count of empty squares is zero or has a leading zero.
#define FEEN_ERROR_EMPTY_COUNT 105
// The hands field does not have exactly one slash.
#define FEEN_ERROR_HANDS_DELIMITER 106
// A hand count is below 2, has a leading zero or has no piece.
#define FEEN_ERROR_HAND_COUNT 107
// The style-turn field does not have exactly one slash.
#define FEEN_ERROR_STYLE_DELIMITER 108
// A style is not one ASCII letter.
#define FEEN_ERROR_STYLE_TOKEN 109
// The two styles have the same case.
#define FEEN_ERROR_STYLE_CASE 110
// A hand lists one piece twice.
#define FEEN_ERROR_HAND_AGGREGATION 200
// A hand is not in canonical order.
#define FEEN_ERROR_HAND_ORDER 201
// The board skips a dimension.
#define FEEN_ERROR_INCOHERENT 300
// There are more pieces than squares.
#define FEEN_ERROR_TOO_MANY_PIECES 400
// The board has no squares.
#define FEEN_ERROR_NO_SQUARES 401
// The text is longer than 524,288 bytes.
#define FEEN_ERROR_TEXT_TOO_LONG 600
// The board has more than 65,536 squares.
#define FEEN_ERROR_TOO_MANY_SQUARES 601
// Another crate in the program has put a stack or call limit on pest.
#define FEEN_ERROR_PARSER_LIMIT 602

#ifdef __cplusplus
}
#endif

#endif
