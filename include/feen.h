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
// an unknown constant get a status too. No panic or exception leaves the library; if it is built
// with no Rust runtime, a panic calls `abort`.
//
// Writers behave as `snprintf` does. They return the full length without the terminator, write
// as much as fits, terminate when `capacity` is above 0, and take NULL with a capacity of 0.
//
// Overlap: a result may be written over an input, since every input is read first. Two results
// must not overlap, and an array that a position lends is never a text or a place for a result.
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

// This header's version. `feen_version` gives that of the library that is running.
#define FEEN_VERSION_MAJOR 1
#define FEEN_VERSION_MINOR 4
#define FEEN_VERSION_PATCH 0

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

// A set of `FEEN_NOTE_` bits: what was lost, assumed or repaired. Later releases may add bits.
typedef uint64_t feen_notes;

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
feen_status feen_square(const feen_position *position,
                        size_t index,
                        feen_piece *out,
                        feen_error *error);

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
//
// A square's name depends on the game, which is named as in `feen_options`: `7g` in shogi and its
// variants, and PDN's in draughts. In any other, or with NULL, it is as Sashite's CELL spells it:
// `e4` from the bottom left, with `aa` after `z`, and `a1A` in the first layer of three dimensions.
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
                       size_t *out,
                       feen_error *error);

// Gives the coordinates of the square at `index`. `capacity` is at least `feen_dimensions`.
feen_status feen_coordinates(const feen_position *position,
                             size_t index,
                             size_t *coordinates,
                             size_t capacity,
                             feen_error *error);

// Writes the name of the square at `index`, and returns the full length; 0 on failure.
size_t feen_square_name(const feen_position *position,
                        size_t index,
                        const char *game,
                        char *buffer,
                        size_t capacity,
                        feen_error *error);

// Gives the index of the square whose name is the text. In shogi, CELL's names are read too.
feen_status feen_square_index(const feen_position *position,
                              const char *text,
                              size_t length,
                              const char *game,
                              size_t *out,
                              feen_error *error);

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

// Replaces every square, in written order. `count` is the number that the board has. The array may
// be the one that this position has lent.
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

// Sets the marks of a game, which is named as in `feen_options`, to what is true of the board now,
// and keeps the rights that still can be.
//
// A position does not know its moves. So a marked rook keeps its right while it and its king are
// anywhere on the back rank, as in Chess960: take the marks off the rooks when the king or the rook
// moves. A pawn can be taken en passant only if it is put down as `-P`.
feen_status feen_update_marks(feen_position *position, const char *game, feen_error *error);

// -------------------------------------------------------------------------------------------------
// The chess view
//
// A position of chess, Chess960 or crazyhouse as an engine holds it. Set `size` before any call,
// even one that fills the struct in.
// -------------------------------------------------------------------------------------------------

// Bit 0 of a bitboard is a1, and bit 63 is h8. Arrays go by colour, White first, and then by kind:
// pawn, knight, bishop, rook, queen, king.
typedef struct feen_chess {
  // `sizeof(feen_chess)`.
  size_t size;
  // Where the pieces stand.
  uint64_t pieces[2][6];
  // The rooks that keep a right to castle.
  uint64_t castling_rooks;
  // The square that a pawn has just passed over, or 0.
  uint64_t en_passant;
  // In crazyhouse, the pieces that were pawns.
  uint64_t promoted;
  // In crazyhouse, how many of each kind can be dropped.
  uint8_t pockets[2][6];
  // `FEEN_FIRST` for White, or `FEEN_SECOND`.
  feen_side turn;
} feen_chess;

// Fills in `out`, unless the position is not one of chess. The rights are those that the marks
// claim, but `en_passant` is 0 unless a capture is legal. Pieces of the other colour in a hand have
// been captured, and are in no pocket.
feen_status feen_get_chess(const feen_position *position,
                           feen_chess *out,
                           feen_error *error);

// Makes the position that the same FEN would give, with every mark. You release it with `feen_free`.
feen_status feen_build_chess(const feen_chess *chess,
                             feen_position **out,
                             feen_error *error);

// As `feen_build_chess`, into a position that you have. It does not allocate. On failure it is left
// as it was.
feen_status feen_build_chess_into(feen_position *position,
                                  const feen_chess *chess,
                                  feen_error *error);

// -------------------------------------------------------------------------------------------------
// Options
// -------------------------------------------------------------------------------------------------

// X-FEN: `KQkq`, and a rook's file only if that is not the outermost rook.
#define FEEN_CASTLING_XFEN 0

// Shredder-FEN: always the rooks' files, as in `HAha`. Chess960 engines expect it.
#define FEEN_CASTLING_SHREDDER 1

// Keeps an en passant square whenever it is given.
#define FEEN_EN_PASSANT_KEEP 1

// Keeps it if an enemy pawn could take but for a pin, as in X-FEN.
#define FEEN_EN_PASSANT_XFEN 2

// Keeps it only if the capture is legal.
#define FEEN_EN_PASSANT_LEGAL 3

// One of the `FEEN_NOTATION_` constants.
typedef int32_t feen_notation;

// The move counters of FEN, SFEN and lidraughts' PDN, which a position does not hold.
typedef struct feen_clocks {
  // Plies since the last capture or pawn move. SFEN has no such clock.
  uint32_t halfmove;
  // The move number as its notation counts: full moves in FEN, plies in SFEN.
  uint32_t move_number;
} feen_clocks;

// What a text or a position leaves open. Zero the struct, set `size`, and fill in what you need;
// or pass NULL for no options. Its strings are terminated.
typedef struct feen_options {
  // `sizeof(feen_options)`.
  size_t size;
  // The game, by any name that `feen games` lists, such as "shogi"; or a kind of draughts by
  // its number or full GameType.
  const char *game;
  // Styles that override the position's, the first player's first: "W/w".
  const char *styles;
  // Names for pieces in Expanded FEEN, each with its EPIN token: "foobar=K^,C:P=p". The name
  // "*" is also FEN's wall or duck.
  const char *pieces;
  // The clocks to write, where the source has none that carry over.
  const feen_clocks *clocks;
  // The active player, for a text that does not say.
  feen_side turn;
  // If it is not 0, any note is a failure.
  int32_t exact;
  // If it is not 0, a castling right or an en passant square that cannot be true is dropped,
  // with a note. Since 1.1.
  size_t lenient;
  // How FEN spells castling rights: one of the `FEEN_CASTLING_` constants. Since 1.2.
  size_t castling;
  // Chooses when a FEN or a `feen_chess` keeps its en passant square: one of the
  // `FEEN_EN_PASSANT_` constants. With 0, the engine calls keep it, and so does a notation that is
  // converted to itself; the other calls keep it if the capture is legal. Since 1.4.
  size_t en_passant;
  // Findings that are no reason to refuse a position, such as `FEEN_ERROR_TOO_MUCH_MATERIAL`. The
  // list ends with `FEEN_OK`. Since 1.4.
  const feen_status *allow;
} feen_options;

// -------------------------------------------------------------------------------------------------
// The engine calls
//
// Each game has a view, which is a plain struct, and two calls that go between it and FEEN or the game's
// own notation. Both run the game's checks, and neither allocates for an ordinary position that has no
// finding. Set a view's `size` before any call. Since 1.4.
//
// The text is strict: it has the notation's fields, with no prefix, quotes or URL. Blanks at either end
// are ignored. Outside FEEN, any run of spaces or tabs separates fields.
//
// The options that apply are `game`, `allow`, `en_passant` and `styles`, and in writing `clocks` and
// `castling`. A view has no styles, so a FEEN must have those of the options, or else the game's. `allow`
// does not excuse what the view cannot hold, such as a foreign piece.
// -------------------------------------------------------------------------------------------------

// A position of shogi, numbered as in YaneuraOu and cshogi. P, L, N, S, B, R, G and K are 1 to 8.
// Promotion adds 8, and the second player 16.
typedef struct feen_shogi {
  // `sizeof(feen_shogi)`.
  size_t size;
  // Each square's piece, or 0. 1a is square 0, 1i is 8, and 9i is 80.
  uint8_t squares[81];
  // How many of each kind the first player holds, and the second, by the piece's number less 1.
  uint8_t hands[2][7];
  // `FEEN_FIRST` for SFEN's `b`, or `FEEN_SECOND`.
  feen_side turn;
} feen_shogi;

// A position of xiangqi or janggi, numbered as in Pikafish. Chariot, advisor, cannon, soldier, horse,
// elephant and general are 1 to 7, and Black adds 8.
typedef struct feen_xiangqi {
  // `sizeof(feen_xiangqi)`.
  size_t size;
  // Each square's piece, or 0. Red's left corner is square 0, and its right one 8.
  uint8_t squares[90];
  // `FEEN_FIRST` for Red, or `FEEN_SECOND`.
  feen_side turn;
} feen_xiangqi;

// Reads FEEN, or a FEN of six fields or four. The game is chess, unless `options` names another with its
// board and pieces, such as "standard", or "crazyhouse", whose FEN must have pockets.
//
// `clocks` gets the move counters as they are written, up to 65,535; missing ones are 0 and 1. It may be
// NULL. Neither it nor `out` is written on failure.
//
// If `used` is NULL, the text must be the position alone. Otherwise more may follow, and `*used` gets the
// end of the last field, or 0 on failure. Punctuation such as `;` may touch that field. After four
// fields, a word that starts with a digit is taken for the first of the two clocks.
feen_status feen_parse_chess(const char *text,
                             size_t length,
                             const feen_options *options,
                             feen_chess *out,
                             feen_clocks *clocks,
                             size_t *used,
                             feen_error *error);

// Checks the view, writes it as `FEEN_NOTATION_FEN` or `FEEN_NOTATION_FEEN`, and returns the full length.
// It returns 0 on failure, and `error` has the status. The view may hold any bytes.
//
// A FEN gets the clocks of `options`, or else 0 and 1. FEEN holds no clocks, and no en passant square that
// cannot be used.
size_t feen_serialize_chess(const feen_chess *chess,
                            feen_notation to,
                            const feen_options *options,
                            char *buffer,
                            size_t capacity,
                            feen_error *error);

// As `feen_parse_chess`, for FEEN or an SFEN of four fields or three. After three, only the word `moves`
// may follow. For a mating problem, name the game "tsume".
feen_status feen_parse_shogi(const char *text,
                             size_t length,
                             const feen_options *options,
                             feen_shogi *out,
                             feen_clocks *clocks,
                             size_t *used,
                             feen_error *error);

// As `feen_serialize_chess`, to `FEEN_NOTATION_SFEN` or `FEEN_NOTATION_FEEN`.
size_t feen_serialize_shogi(const feen_shogi *shogi,
                            feen_notation to,
                            const feen_options *options,
                            char *buffer,
                            size_t capacity,
                            feen_error *error);

// As `feen_parse_chess`. Red is `w` or `r`. A FEN may also be the board and the turn alone, and then only
// the word `moves` may follow.
feen_status feen_parse_xiangqi(const char *text,
                               size_t length,
                               const feen_options *options,
                               feen_xiangqi *out,
                               feen_clocks *clocks,
                               size_t *used,
                               feen_error *error);

// As `feen_serialize_chess`.
size_t feen_serialize_xiangqi(const feen_xiangqi *xiangqi,
                              feen_notation to,
                              const feen_options *options,
                              char *buffer,
                              size_t capacity,
                              feen_error *error);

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
// Other notations
//
// Nothing is lost or assumed in silence: each call reports a set of notes. Where a guess could
// change the position, it fails, and the message names the option that settles it.
// -------------------------------------------------------------------------------------------------

// What else a text had to say. The library fills it in.
typedef struct feen_reading {
  // What was lost or assumed.
  feen_notes notes;
  // The notation that the text was read in.
  feen_notation notation;
  // 1 if the text had a clock, and else 0.
  int32_t has_clocks;
  // The clocks; a missing one is 0 or 1, as at the start of a game.
  feen_clocks clocks;
} feen_reading;

// As the notation to read: detect it. As a result: none was found.
#define FEEN_DETECT 0

// The notation that the text seems to be in, at a glance; `FEEN_DETECT` if none or several.
feen_notation feen_detect(const char *text,
                          size_t length,
                          const feen_options *options,
                          feen_error *error);

// Reads a new position, which you release with `feen_free`. `reading` may be NULL, and is
// written only on success.
feen_status feen_read(const char *text,
                      size_t length,
                      feen_notation from,
                      const feen_options *options,
                      feen_position **out,
                      feen_reading *reading,
                      feen_error *error);

// Reads the position at the start of the text, and sets `*used` to the end of its last field, as
// `strtol` does; to 0 on failure. What follows is yours: `moves ...`, EPD operations or a label.
//
// A position never ends inside a word, and `moves` is never a field. If a FEN or an SFEN lacks a
// field other than a move counter, any other word after it is taken for that field, and refused.
// Blanks may come first, and words such as `position fen`. `used` may be NULL, and the rest is as in
// `feen_read`. Since 1.2.
feen_status feen_read_prefix(const char *text,
                             size_t length,
                             feen_notation from,
                             const feen_options *options,
                             feen_position **out,
                             feen_reading *reading,
                             size_t *used,
                             feen_error *error);

// Reads as `feen_read` does, into a position that you have. On failure it is left as it was.
//
// Once the position has its size, it does not allocate for FEEN. Nor does it for common FEN, EPD,
// SFEN and PDN, on a board of up to 1,024 squares.
feen_status feen_read_into(feen_position *position,
                           const char *text,
                           size_t length,
                           feen_notation from,
                           const feen_options *options,
                           feen_reading *reading,
                           feen_error *error);

// Reads a text in any notation, as it was pasted, straight to checked bitboards. An engine wants
// `feen_parse_chess`, which is strict. Set `out->size` first; `out` is written only on success.
//
// The result is that of `feen_read`, `feen_check_game` and `feen_get_chess`, and it is faster.
// The first finding is its error, with its offset in the text. The game is that of `options`, or else
// chess or crazyhouse as detected. It also finds `FEEN_ERROR_IMPOSSIBLE_FIELD`. It does not allocate
// for FEEN, or for common FEN and EPD. Since 1.2.
feen_status feen_read_chess(const char *text,
                            size_t length,
                            feen_notation from,
                            const feen_options *options,
                            feen_chess *out,
                            feen_reading *reading,
                            feen_error *error);

// Writes the position in a notation, and returns the full length. It returns 0 on failure, and
// `error` has the status. `notes` may be NULL.
size_t feen_write(const feen_position *position,
                  feen_notation to,
                  const feen_options *options,
                  char *buffer,
                  size_t capacity,
                  feen_notes *notes,
                  feen_error *error);

// Converts text from one notation to another, and returns as `feen_write` does. A notation
// converted to itself keeps everything, and comes out in its standard spelling.
size_t feen_convert(const char *text,
                    size_t length,
                    feen_notation from,
                    feen_notation to,
                    const feen_options *options,
                    char *buffer,
                    size_t capacity,
                    feen_notes *notes,
                    feen_error *error);

// Left and right change places. `notes` gets what was lost, and may be NULL.
//
// The game is that of `options`, or else the one that the board's size and letters give. Castling
// rights are dropped. A game that tells left from right is refused, and the position is left as it
// was. Since 1.2.
feen_status feen_mirror(feen_position *position,
                        const feen_options *options,
                        feen_notes *notes,
                        feen_error *error);

// Exchanges the players: their pieces, hands, styles and rights, and the turn. The rest is as in
// `feen_mirror`.
//
// In shogi, xiangqi, makruk and draughts the board is turned half round. In chess, and with no known
// game, its ranks are reversed. A game whose sides are not alike is refused. Since 1.2.
feen_status feen_swap_sides(feen_position *position,
                            const feen_options *options,
                            feen_notes *notes,
                            feen_error *error);

// The stable name of a notation, such as "pdn"; "" if it is unknown.
const char *feen_notation_name(feen_notation notation);

// FEEN 1.0.0.
#define FEEN_NOTATION_FEEN 1
// Forsyth-Edwards Enhanced Notation, the FEEN of May 2025.
#define FEEN_NOTATION_ENHANCED 2
// Forsyth-Edwards Expanded Notation, the first draft of FEEN.
#define FEEN_NOTATION_EXPANDED 3
// The FEN tag of Portable Draughts Notation 3.0.
#define FEEN_NOTATION_PDN 4
// FEN, X-FEN, Shredder-FEN and EPD, for chess and for other games.
#define FEEN_NOTATION_FEN 5
// SFEN, for shogi.
#define FEEN_NOTATION_SFEN 6
// A BOD diagram of shogi, which is also the header of KIF and KI2.
#define FEEN_NOTATION_KIF 7
// The position of a CSA record, for shogi.
#define FEEN_NOTATION_CSA 8
// Lichess's binary FEN. Its text is hexadecimal, and is never detected.
#define FEEN_NOTATION_BINARY_FEN 9
// YaneuraOu's PackedSfen, for shogi. Its text is hexadecimal, and is never detected.
#define FEEN_NOTATION_PSFEN 10
// Apery's HuffmanCodedPos, for shogi. Its text is hexadecimal, and is never detected.
#define FEEN_NOTATION_HCP 11

// -------------------------------------------------------------------------------------------------
// Packed positions
//
// The text of `FEEN_NOTATION_BINARY_FEN`, `_PSFEN` and `_HCP` is their bytes in hexadecimal, which
// every call above takes. These two take the bytes themselves. Since 1.3.
// -------------------------------------------------------------------------------------------------

// No packed position has more bytes.
#define FEEN_MAX_PACKED_LENGTH 64

// Reads packed bytes as `feen_read` reads a text. An error's offset counts bytes. It allocates only
// the new position.
feen_status feen_unpack(const uint8_t *bytes,
                        size_t length,
                        feen_notation from,
                        const feen_options *options,
                        feen_position **out,
                        feen_reading *reading,
                        feen_error *error);

// Writes as many of the position's packed bytes as fit, with no terminator, and returns the number of
// them all. It returns 0 on failure, and `error` has the status. `notes` may be NULL. Binary FEN takes
// its clocks and its variant from `options`. It does not allocate.
size_t feen_pack(const feen_position *position,
                 feen_notation to,
                 const feen_options *options,
                 uint8_t *buffer,
                 size_t capacity,
                 feen_notes *notes,
                 feen_error *error);

// -------------------------------------------------------------------------------------------------
// Repairing near-FEEN
// -------------------------------------------------------------------------------------------------

// Writes near-FEEN as canonical FEEN, and returns as `feen_write` does. Each repair is a note.
// Only the spelling is repaired: a fault of the position itself is a failure.
size_t feen_repair(const char *text,
                   size_t length,
                   char *buffer,
                   size_t capacity,
                   feen_notes *notes,
                   feen_error *error);

// -------------------------------------------------------------------------------------------------
// Notes
// -------------------------------------------------------------------------------------------------

// The stable name of one note, such as "clocks-dropped"; "" for any other set.
const char *feen_note_name(feen_notes note);

// The text could be in another notation too; the likelier one was taken.
#define FEEN_NOTE_NOTATION_ASSUMED 0x1ull
// No game was named, and the board may be another's: it was taken for international draughts, or for xiangqi although a piece stands where xiangqi's cannot.
#define FEEN_NOTE_GAME_ASSUMED 0x2ull
// The board was taken as generic, with the styles G/g: its size or letters are not those of chess, makruk, shogi or xiangqi, or its game or notation has no styles.
#define FEEN_NOTE_STYLES_ASSUMED 0x4ull
// The notation cannot hold these styles; they were dropped.
#define FEEN_NOTE_STYLES_DROPPED 0x8ull
// The notation cannot hold the pieces in hand; they were dropped.
#define FEEN_NOTE_HANDS_DROPPED 0x10ull
// The notation cannot spell the pieces' marks as they are; they would read back changed.
#define FEEN_NOTE_MARKS_CHANGED 0x20ull
// An apostrophe was kept, but means an intermediate state in Enhanced FEEN and a derived style in FEEN.
#define FEEN_NOTE_APOSTROPHE_KEPT 0x40ull
// Game names were shortened to their first letters.
#define FEEN_NOTE_GAME_NAMES_SHORTENED 0x80ull
// Pieces were read as two characters each, since that makes the ranks even.
#define FEEN_NOTE_TWO_CHARACTER_PIECES 0x100ull
// The game names its squares like a1; the numbers were counted from the top left.
#define FEEN_NOTE_NUMBERING_ASSUMED 0x200ull
// The tag has a spurious first field; the second was taken as the turn.
#define FEEN_NOTE_SPURIOUS_FIELD 0x400ull
// The move counters were dropped.
#define FEEN_NOTE_CLOCKS_DROPPED 0x800ull
// The move counters are not known; those of a game's start were written.
#define FEEN_NOTE_CLOCKS_DEFAULTED 0x1000ull
// The text does not say who is to move, or not as its game does; the first player was assumed.
#define FEEN_NOTE_TURN_ASSUMED 0x2000ull
// The castling or en passant field is missing; no such right was assumed.
#define FEEN_NOTE_RIGHTS_ASSUMED 0x4000ull
// The hands field is missing; empty hands were assumed.
#define FEEN_NOTE_HANDS_ASSUMED 0x8000ull
// The en passant square was dropped, since no capture there is legal.
#define FEEN_NOTE_EN_PASSANT_DROPPED 0x10000ull
// Fields that only a variant has were dropped.
#define FEEN_NOTE_FIELDS_DROPPED 0x20000ull
// The EPD operations were dropped.
#define FEEN_NOTE_OPERATIONS_DROPPED 0x40000ull
// Extra whitespace was removed, or other whitespace became a space.
#define FEEN_NOTE_WHITESPACE_FIXED 0x80000ull
// Quotes round the text were removed.
#define FEEN_NOTE_QUOTES_STRIPPED 0x100000ull
// Curly apostrophes became plain ones.
#define FEEN_NOTE_APOSTROPHES_REPLACED 0x200000ull
// Non-breaking or other Unicode spaces became plain ones.
#define FEEN_NOTE_SPACES_REPLACED 0x400000ull
// A hand count of 1 was removed.
#define FEEN_NOTE_COUNT_OF_ONE_DROPPED 0x800000ull
// A piece that a hand listed more than once is listed once, with its count.
#define FEEN_NOTE_HANDS_MERGED 0x1000000ull
// A hand was put in canonical order.
#define FEEN_NOTE_HANDS_SORTED 0x2000000ull
// Style names were shortened to their first letters.
#define FEEN_NOTE_STYLES_SHORTENED 0x4000000ull
// The Variant tag names no known game; the position was read as if there were no tag.
#define FEEN_NOTE_VARIANT_UNKNOWN 0x8000000ull
// A castling right or an en passant square that cannot be true, or cannot be mirrored, was dropped.
#define FEEN_NOTE_RIGHTS_DROPPED 0x10000000ull
// Text beside the position was left out.
#define FEEN_NOTE_TEXT_DROPPED 0x20000000ull
// The position was spelled as in a URL or in JSON, and was decoded.
#define FEEN_NOTE_URL_DECODED 0x40000000ull
// The word startpos was taken as the start of the game that is named.
#define FEEN_NOTE_START_ASSUMED 0x80000000ull
// Dashes or minus signs became hyphens.
#define FEEN_NOTE_DASHES_REPLACED 0x100000000ull
// The position has a piece whose letter its game lacks; the piece was kept.
#define FEEN_NOTE_LETTERS_UNKNOWN 0x200000000ull
// The record goes on with moves, which were not played; this is the position before them.
#define FEEN_NOTE_MOVES_DROPPED 0x400000000ull

// -------------------------------------------------------------------------------------------------
// Game checks
//
// These are section 11.5 of the specification. They are optional: nothing else needs them to pass.
// -------------------------------------------------------------------------------------------------

// Checks a position against a game, which is a terminated name as in `feen_options`. Returns
// `FEEN_OK`, the first finding's code, or the reason that it could not check.
//
// It copies up to `capacity` findings, and gives the number of them all in `count`, which may be
// NULL. Their offsets are in the position's own FEEN. If it could not check, that is the one
// finding.
feen_status feen_check_game(const feen_position *position,
                            const char *game,
                            feen_error *findings,
                            size_t capacity,
                            size_t *count);

// Checks a text in any notation against the game of `options`, and reports as `feen_check_game` does.
// The offsets are in the text, and the findings of `options->allow` are left out.
// It also sees a FEN's en passant square where no capture is legal, which a position does not hold.
feen_status feen_check_text(const char *text,
                            size_t length,
                            feen_notation from,
                            const feen_options *options,
                            feen_error *findings,
                            size_t capacity,
                            size_t *count);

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
// An option's value is malformed.
#define FEEN_ERROR_INVALID_OPTION 6
// A game's name or GameType is not known.
#define FEEN_ERROR_UNKNOWN_GAME 7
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
// The board is not the size of the game's.
#define FEEN_ERROR_BOARD_SIZE 500
// A piece is not one of the game's.
#define FEEN_ERROR_FOREIGN_PIECE 501
// A player does not have exactly one king, on the board.
#define FEEN_ERROR_KING_COUNT 502
// A chess pawn stands on the first or the last rank.
#define FEEN_ERROR_PAWN_ON_BACK_RANK 503
// The player who is not to move is in check.
#define FEEN_ERROR_WAITING_SIDE_IN_CHECK 504
// A piece has a mark that cannot be true of it.
#define FEEN_ERROR_IMPOSSIBLE_MARK 505
// There are more of a kind of piece than a set of shogi or xiangqi has.
#define FEEN_ERROR_TOO_MANY_OF_A_KIND 506
// A shogi player has two unpromoted pawns on one file.
#define FEEN_ERROR_TWO_PAWNS_ON_FILE 507
// A shogi piece stands where it could never move.
#define FEEN_ERROR_IMMOBILE_PIECE 508
// A draughts piece stands on a square that is not played on.
#define FEEN_ERROR_UNPLAYED_SQUARE 509
// A chess player has more material than promotions allow.
#define FEEN_ERROR_TOO_MUCH_MATERIAL 510
// No move could have given the checks that a chess king is in.
#define FEEN_ERROR_IMPOSSIBLE_CHECK 511
// The generals of xiangqi face each other on an open file.
#define FEEN_ERROR_FACING_GENERALS 512
// A xiangqi piece stands where it can never go.
#define FEEN_ERROR_UNREACHABLE_SQUARE 513
// A draughts man stands on the row where it would have been crowned.
#define FEEN_ERROR_UNCROWNED_MAN 514
// A draughts player has more pieces than the game starts with.
#define FEEN_ERROR_TOO_MANY_MEN 515
// A hand holds a piece that the game does not let that player hold.
#define FEEN_ERROR_WRONG_HAND 516
// A player's style is not that of an army in the game.
#define FEEN_ERROR_WRONG_STYLE 517
// A field of a FEN says what cannot be in the game, such as a count of checks that is too high.
#define FEEN_ERROR_IMPOSSIBLE_FIELD 518
// The text is longer than 524,288 bytes.
#define FEEN_ERROR_TEXT_TOO_LONG 600
// The board has more than 65,536 squares.
#define FEEN_ERROR_TOO_MANY_SQUARES 601
// Another crate in the program has put a stack or call limit on pest.
#define FEEN_ERROR_PARSER_LIMIT 602
// The hands of a notation other than FEEN hold more than 65,536 pieces.
#define FEEN_ERROR_COUNT_TOO_LARGE 603
// A notation other than FEEN is not UTF-8.
#define FEEN_ERROR_NOT_UTF8 700
// A field is missing, extra or wrongly separated.
#define FEEN_ERROR_BAD_FIELDS 701
// A board has a stray slash or a bad count of empty squares.
#define FEEN_ERROR_BAD_BOARD 702
// A piece on the board is malformed.
#define FEEN_ERROR_BAD_PIECE 703
// A hand or a pocket is malformed.
#define FEEN_ERROR_BAD_HAND 704
// The side to move is malformed.
#define FEEN_ERROR_BAD_TURN 705
// The game names of Enhanced FEEN are malformed.
#define FEEN_ERROR_BAD_GAME_NAME 706
// A move counter is malformed or too large.
#define FEEN_ERROR_BAD_CLOCK 707
// A square's name is malformed.
#define FEEN_ERROR_BAD_SQUARE 708
// A range of draughts squares runs downwards.
#define FEEN_ERROR_FALLING_RANGE 709
// A square is held by two different pieces.
#define FEEN_ERROR_SQUARE_CONFLICT 710
// A draughts square is off the board, or is not played on.
#define FEEN_ERROR_OFF_BOARD 711
// A rank of FEN or SFEN is shorter or longer than the others.
#define FEEN_ERROR_RANK_LENGTH 712
// A castling right is malformed, or has no rook or no king.
#define FEEN_ERROR_BAD_CASTLING 713
// An en passant square is malformed, or no pawn has just passed it.
#define FEEN_ERROR_BAD_EN_PASSANT 714
// An EPD operation is malformed.
#define FEEN_ERROR_BAD_OPERATION 715
// A list of moves follows the position.
#define FEEN_ERROR_MOVE_LIST 716
// The bytes of a packed position, or their hexadecimal digits, are malformed.
#define FEEN_ERROR_BAD_BYTES 717
// The text, or a name, is of no known notation.
#define FEEN_ERROR_UNKNOWN_NOTATION 800
// The text could be in two notations.
#define FEEN_ERROR_AMBIGUOUS_NOTATION 801
// The game must be named.
#define FEEN_ERROR_GAME_NEEDED 802
// The turn must be given.
#define FEEN_ERROR_TURN_NEEDED 803
// A piece of Expanded FEEN must be given a letter.
#define FEEN_ERROR_UNKNOWN_PIECE 804
// The position has more than two players.
#define FEEN_ERROR_TOO_MANY_PLAYERS 805
// The notation to write has no equivalent for the position.
#define FEEN_ERROR_NO_EQUIVALENT 806
// An exact conversion was asked for, and there is a note.
#define FEEN_ERROR_INEXACT 807
// The game that is named is not written in this notation.
#define FEEN_ERROR_WRONG_GAME 808
// The game is not the same when it is mirrored, or when its sides are swapped.
#define FEEN_ERROR_NOT_SYMMETRIC 809

#ifdef __cplusplus
}
#endif

#endif
