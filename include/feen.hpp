// feen for C++17: values over the C ABI of feen.h, whose constants and rules on threads apply.
//
// A call that can fail returns a `Result`. Test it, or take its `value()`, which throws the
// `Error`; where exceptions are off, it prints the message and aborts instead.
//
// A `Range` keeps its position alive, and a temporary `Result` gives its `value()`, `*` and
// `error()` by value, so a loop or a reference may hold any of them. C++17 cannot do that for a
// field behind `->`: loop over `repair(text).value().value`, never `repair(text)->value`. And as
// with a standard container, what `what()`, `get()`, `begin()` and `[]` give dies with its owner.

#ifndef FEEN_HPP
#define FEEN_HPP

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <functional>
#include <initializer_list>
#include <memory>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "feen.h"

namespace feen {

// -------------------------------------------------------------------------------------------------
// Errors
// -------------------------------------------------------------------------------------------------

// What went wrong, and where.
class Error : public std::exception {
 public:
  explicit Error(const feen_error &error) noexcept : error_(error) {}

  // One of the `FEEN_ERROR_` constants.
  feen_status code() const noexcept { return error_.code; }
  // The code's stable name, such as "hand-order".
  std::string_view name() const noexcept { return feen_status_name(code()); }
  // The section of the specification ("11.1" to "11.5"), "limit", or "".
  std::string_view rule() const noexcept { return feen_status_rule(code()); }
  // The offending token, in bytes.
  std::size_t offset() const noexcept { return error_.offset; }
  std::size_t length() const noexcept { return error_.length; }
  // A sentence, with the fix where there is one.
  const char *what() const noexcept override { return error_.message; }

  friend bool operator==(const Error &a, const Error &b) noexcept {
    return a.code() == b.code() && a.offset() == b.offset() && a.length() == b.length() &&
           std::strcmp(a.what(), b.what()) == 0;
  }
  friend bool operator!=(const Error &a, const Error &b) noexcept { return !(a == b); }

 private:
  feen_error error_;
};

namespace detail {

[[noreturn]] inline void raise(const Error &error) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
  throw error;
#else
  std::fprintf(stderr, "feen: %s\n", error.what());
  std::abort();
#endif
}

}  // namespace detail

template <class T>
class Result;

namespace detail {

template <class T>
using Plain = std::remove_cv_t<std::remove_reference_t<T>>;

// Calls `call` with the value of a good `Result`, or with nothing if that is a `Result<void>`.
template <class Good, class Call>
decltype(auto) pass(Good &&good, Call &&call) {
  if constexpr (std::is_void_v<typename Plain<Good>::value_type>) {
    return std::invoke(std::forward<Call>(call));
  } else if constexpr (std::is_lvalue_reference_v<Good>) {
    return std::invoke(std::forward<Call>(call), good.value());
  } else {
    return std::invoke(std::forward<Call>(call), std::move(good.value()));
  }
}

template <class Given, class Call>
auto and_then(Given &&given, Call &&call) {
  using Next = Plain<decltype(pass(std::forward<Given>(given), std::forward<Call>(call)))>;
  if (!given) return Next(given.error());
  return Next(pass(std::forward<Given>(given), std::forward<Call>(call)));
}

template <class Given, class Call>
auto transform(Given &&given, Call &&call) {
  using Value = Plain<decltype(pass(std::forward<Given>(given), std::forward<Call>(call)))>;
  if (!given) return Result<Value>(given.error());
  if constexpr (std::is_void_v<Value>) {
    pass(std::forward<Given>(given), std::forward<Call>(call));
    return Result<Value>();
  } else {
    return Result<Value>(pass(std::forward<Given>(given), std::forward<Call>(call)));
  }
}

// What every `Result` has, whether or not it holds a value.
template <class Self>
class Chaining {
 public:
  using error_type = Error;

  // `call` takes the value, and gives the next `Result`. An error is passed on.
  template <class Call>
  auto and_then(Call &&call) const & { return detail::and_then(self(), std::forward<Call>(call)); }
  template <class Call>
  auto and_then(Call &&call) & { return detail::and_then(self(), std::forward<Call>(call)); }
  template <class Call>
  auto and_then(Call &&call) && { return detail::and_then(taken(), std::forward<Call>(call)); }

  // `call` takes the value, and gives the next value. An error is passed on.
  template <class Call>
  auto transform(Call &&call) const & { return detail::transform(self(), std::forward<Call>(call)); }
  template <class Call>
  auto transform(Call &&call) & { return detail::transform(self(), std::forward<Call>(call)); }
  template <class Call>
  auto transform(Call &&call) && { return detail::transform(taken(), std::forward<Call>(call)); }

  // `call` takes the error, and gives a `Result` in its place. A value is passed on.
  template <class Call>
  Self or_else(Call &&call) const & { return self() ? self() : Self(call(self().error())); }
  template <class Call>
  Self or_else(Call &&call) && { return self() ? taken() : Self(call(self().error())); }

 private:
  const Self &self() const { return static_cast<const Self &>(*this); }
  Self &self() { return static_cast<Self &>(*this); }
  Self &&taken() { return std::move(self()); }
};

}  // namespace detail

// A value or an `Error`, modelled on `std::expected`: it also has `and_then`, `transform` and
// `or_else`. `*` and `->` check as `value` does. As a `bool`, it says whether the call succeeded,
// and nothing about the value.
template <class T>
class [[nodiscard]] Result : public detail::Chaining<Result<T>> {
 public:
  using value_type = T;

  Result(T value) : held_(std::move(value)) {}
  Result(const Error &error) : held_(error) {}

  bool has_value() const noexcept { return held_.index() == 0; }
  explicit operator bool() const noexcept { return has_value(); }
  // Only if there is no value.
  const Error &error() const & { return std::get<Error>(held_); }
  // Constant, so that `auto &` binds to it too.
  const Error error() const && { return error(); }

  T &value() & { return check(), std::get<T>(held_); }
  const T &value() const & { return check(), std::get<T>(held_); }
  T value() && { return std::move(value()); }
  const T value() const && { return value(); }
  T &operator*() & { return value(); }
  const T &operator*() const & { return value(); }
  T operator*() && { return std::move(value()); }
  const T operator*() const && { return value(); }
  T *operator->() { return &value(); }
  const T *operator->() const { return &value(); }

  template <class Other = T>
  T value_or(Other &&other) const & {
    return has_value() ? value() : static_cast<T>(std::forward<Other>(other));
  }
  template <class Other = T>
  T value_or(Other &&other) && {
    return has_value() ? std::move(value()) : static_cast<T>(std::forward<Other>(other));
  }

  // These need `==` on `T`.
  friend bool operator==(const Result &a, const Result &b) { return a.held_ == b.held_; }
  friend bool operator!=(const Result &a, const Result &b) { return !(a == b); }
  template <class Other, class = std::enable_if_t<!std::is_convertible_v<const Other &, Result>>>
  friend bool operator==(const Result &a, const Other &b) { return a && *a == b; }
  template <class Other, class = std::enable_if_t<!std::is_convertible_v<const Other &, Result>>>
  friend bool operator!=(const Result &a, const Other &b) { return !(a == b); }

 private:
  void check() const {
    if (!has_value()) detail::raise(error());
  }

  std::variant<T, Error> held_;
};

// Success or an `Error`.
template <>
class [[nodiscard]] Result<void> : public detail::Chaining<Result<void>> {
 public:
  using value_type = void;

  Result() noexcept {}
  Result(const Error &error) : error_(error) {}

  bool has_value() const noexcept { return !error_; }
  explicit operator bool() const noexcept { return has_value(); }
  const Error &error() const & { return error_.value(); }
  const Error error() const && { return error(); }
  void value() const {
    if (error_) detail::raise(*error_);
  }

  friend bool operator==(const Result &a, const Result &b) { return a.error_ == b.error_; }
  friend bool operator!=(const Result &a, const Result &b) { return !(a == b); }

 private:
  std::optional<Error> error_;
};

namespace detail {

// Makes a C call that takes a `feen_error *`, and gives a status.
template <class Call>
Result<void> attempt(Call call) {
  feen_error error;
  if (call(&error) == FEEN_OK) return {};
  return Error(error);
}

// The same for a call that also gives a value through a pointer.
template <class T, class Out = T, class Call>
Result<T> fetch(Call call) {
  feen_error error;
  Out out{};
  if (call(&out, &error) == FEEN_OK) return T(out);
  return Error(error);
}

// Makes a call that writes as `snprintf` does: once if the text is short, and else twice.
template <class Call>
std::string spell(Call call) {
  char brief[256];
  std::size_t length = call(brief, sizeof brief);
  if (length < sizeof brief) return std::string(brief, length);
  std::string text(length, '\0');
  call(text.data(), length + 1);
  return text;
}

// Makes a call that copies what fits, and gives the number of them all.
template <class T, class Call>
std::vector<T> collect(Call call) {
  std::vector<T> items(call(nullptr, 0));
  if (!items.empty()) call(items.data(), items.size());
  return items;
}

}  // namespace detail

// -------------------------------------------------------------------------------------------------
// Sides, pieces and hands
// -------------------------------------------------------------------------------------------------

// The first player is written in uppercase. `!side` is the other.
enum class Side : feen_side { first = FEEN_FIRST, second = FEEN_SECOND };

constexpr Side operator!(Side side) { return side == Side::first ? Side::second : Side::first; }

// A piece's state modifier: none, `+` or `-`.
enum class State : feen_piece {
  normal = 0,
  enhanced = FEEN_PIECE_ENHANCED,
  diminished = FEEN_PIECE_DIMINISHED,
};

// What stands on a square. The default is nothing, which is false. The library checks a piece
// when it is given one, so making one cannot fail.
class Piece {
 public:
  constexpr Piece() = default;
  // From a `feen_piece`, such as `'K'` or `'K' | FEEN_PIECE_TERMINAL`.
  constexpr explicit Piece(feen_piece bits) : bits_(bits) {}

  // Reads one EPIN token, such as "+P".
  static Result<Piece> parse(std::string_view text) {
    return detail::fetch<Piece, feen_piece>([&](feen_piece *out, feen_error *error) {
      return feen_piece_parse(text.data(), text.size(), out, error);
    });
  }

  constexpr explicit operator bool() const { return bits_ != FEEN_EMPTY; }
  constexpr feen_piece bits() const { return bits_; }
  // As it is written, in its side's case.
  constexpr char letter() const { return static_cast<char>(bits_ & FEEN_PIECE_LETTER); }
  // Only if there is a piece.
  Side side() const noexcept { return static_cast<Side>(feen_piece_side(bits_)); }
  constexpr State state() const { return static_cast<State>(bits_ & states); }
  constexpr bool is_terminal() const { return bits_ & FEEN_PIECE_TERMINAL; }
  constexpr bool is_derived() const { return bits_ & FEEN_PIECE_DERIVED; }

  constexpr Piece with_state(State state) const { return with(states, static_cast<int>(state)); }
  constexpr Piece with_terminal(bool is) const { return with(FEEN_PIECE_TERMINAL, is ? ~0 : 0); }
  constexpr Piece with_derived(bool is) const { return with(FEEN_PIECE_DERIVED, is ? ~0 : 0); }

  // The EPIN token; empty if there is no piece.
  std::string to_string() const {
    return detail::spell(
        [&](char *buffer, std::size_t room) { return feen_piece_serialize(bits_, buffer, room); });
  }

  friend constexpr bool operator==(Piece a, Piece b) { return a.bits_ == b.bits_; }
  friend constexpr bool operator!=(Piece a, Piece b) { return !(a == b); }
  friend std::ostream &operator<<(std::ostream &out, Piece piece) {
    return out << piece.to_string();
  }

 private:
  static constexpr int states = FEEN_PIECE_ENHANCED | FEEN_PIECE_DIMINISHED;

  constexpr Piece with(int mask, int bits) const {
    return Piece(static_cast<feen_piece>((bits_ & ~mask) | (bits & mask)));
  }

  feen_piece bits_ = FEEN_EMPTY;
};

// A piece in a hand, and how many of it there are.
struct HandItem {
  Piece piece;
  std::uint32_t count = 1;

  friend constexpr bool operator==(HandItem a, HandItem b) {
    return a.piece == b.piece && a.count == b.count;
  }
  friend constexpr bool operator!=(HandItem a, HandItem b) { return !(a == b); }
};

// One row of squares: its `length`, and the `separator` slashes after it.
using Segment = feen_segment;

class Position;

namespace detail {

template <class T>
struct Span {
  const T *items = nullptr;
  std::size_t size = 0;
};

// A C position and where its arrays are now, which a `Position` shares with its ranges.
struct Lender {
  explicit Lender(feen_position *owned) noexcept : position(owned, feen_free) { locate(); }

  // An edit may move or resize any of them.
  void locate() noexcept {
    squares.items = reinterpret_cast<const Piece *>(feen_squares(position.get(), &squares.size));
    first_hand = hand(FEEN_FIRST);
    second_hand = hand(FEEN_SECOND);
  }

  Span<HandItem> hand(feen_side side) const noexcept {
    const feen_hand_item *items = nullptr;
    std::size_t count = 0;
    feen_hand(position.get(), side, &items, &count);
    return {reinterpret_cast<const HandItem *>(items), count};
  }

  std::unique_ptr<feen_position, decltype(&feen_free)> position;
  Span<Piece> squares;
  Span<HandItem> first_hand, second_hand;
};

}  // namespace detail

// A view of a position's items. It follows edits, and keeps the items if the position is destroyed
// or assigned to. An edit invalidates iterators, so do not change a hand in a loop over it.
template <class T>
class Range {
 public:
  Range(const T *items, std::size_t size) noexcept : given_{items, size} {}
  // A move copies, so that it leaves the source as it was.
  Range(const Range &) = default;
  Range &operator=(const Range &) = default;

  const T *begin() const noexcept { return span().items; }
  const T *end() const noexcept { return begin() + size(); }
  std::size_t size() const noexcept { return span().size; }
  bool empty() const noexcept { return size() == 0; }
  const T &operator[](std::size_t index) const noexcept { return begin()[index]; }

 private:
  friend class Position;

  const detail::Span<T> &span() const noexcept { return lent_ ? *lent_ : given_; }

  detail::Span<T> given_;
  std::shared_ptr<const detail::Span<T>> lent_;
};

// Arrays cross the C ABI without a copy.
static_assert(sizeof(Piece) == sizeof(feen_piece) && sizeof(HandItem) == sizeof(feen_hand_item) &&
              offsetof(HandItem, count) == offsetof(feen_hand_item, count));

// -------------------------------------------------------------------------------------------------
// Notations, notes and options
// -------------------------------------------------------------------------------------------------

enum class Notation : feen_notation {
  // Only as the notation to read.
  detect = FEEN_DETECT,
  feen = FEEN_NOTATION_FEEN,
  enhanced = FEEN_NOTATION_ENHANCED,
  expanded = FEEN_NOTATION_EXPANDED,
  pdn = FEEN_NOTATION_PDN,
  fen = FEEN_NOTATION_FEN,
  sfen = FEEN_NOTATION_SFEN,
  kif = FEEN_NOTATION_KIF,
  csa = FEEN_NOTATION_CSA,
  binary_fen = FEEN_NOTATION_BINARY_FEN,
  psfen = FEEN_NOTATION_PSFEN,
  hcp = FEEN_NOTATION_HCP,
};

// The stable name, such as "pdn".
inline std::string_view name(Notation notation) noexcept {
  return feen_notation_name(static_cast<feen_notation>(notation));
}

// What was lost, assumed or repaired.
class Notes {
 public:
  constexpr explicit Notes(feen_notes bits = 0) : bits_(bits) {}

  constexpr bool empty() const { return bits_ == 0; }
  // `note` is one of the `FEEN_NOTE_` constants.
  constexpr bool contains(feen_notes note) const { return (bits_ & note) != 0; }
  // The stable names, such as "clocks-dropped".
  std::vector<std::string_view> names() const {
    std::vector<std::string_view> names;
    for (feen_notes note = 1; note != 0; note <<= 1) {
      if (contains(note)) names.emplace_back(feen_note_name(note));
    }
    return names;
  }

 private:
  feen_notes bits_;
};

// A text, with what was lost, assumed or repaired on the way to it.
struct Noted {
  std::string value;
  Notes notes;
};

// The `halfmove` clock and the `move_number`, which a position does not hold.
using Clocks = feen_clocks;

// How FEN spells castling rights: `KQkq`, or always the rooks' files.
enum class Castling { xfen = FEEN_CASTLING_XFEN, shredder = FEEN_CASTLING_SHREDDER };

// When a FEN or a `Chess` keeps its en passant square: always; if an enemy pawn could take but for a
// pin; or only if the capture is legal.
enum class EnPassant {
  keep = FEEN_EN_PASSANT_KEEP,
  xfen = FEEN_EN_PASSANT_XFEN,
  legal = FEEN_EN_PASSANT_LEGAL,
};

// Findings that are no reason to refuse a position: `options.allow = {FEEN_ERROR_KING_COUNT}`.
class Allowed {
 public:
  Allowed(std::initializer_list<feen_status> findings = {}) {
    for (feen_status finding : findings) add(finding);
  }

  void add(feen_status finding) {
    if (list_.empty()) list_.push_back(FEEN_OK);
    list_.insert(list_.begin(), finding);
  }
  // For the C ABI: NULL, or a list that ends with `FEEN_OK`.
  const feen_status *get() const noexcept { return list_.empty() ? nullptr : list_.data(); }

 private:
  std::vector<feen_status> list_;
};

// What a text or a position leaves open, as in `feen_options`. An empty string is not given.
// Every field has a default, so `{.game = "chess"}` draws no warning.
struct Options {
  std::string game{}, styles{}, pieces{};
  std::optional<Clocks> clocks{};
  std::optional<Side> turn{};
  bool exact = false;
  bool lenient = false;
  Castling castling = Castling::xfen;
  Allowed allow{};
  std::optional<EnPassant> en_passant{};
};

// What a text had to say beside its position.
struct Details {
  Notation notation;
  std::optional<Clocks> clocks;
  Notes notes;
};

namespace detail {

inline const char *given(const std::string &text) { return text.empty() ? nullptr : text.c_str(); }

// It points into `options`.
inline feen_options lower(const Options &options) {
  feen_options c{};
  c.size = sizeof c;
  c.game = given(options.game);
  c.styles = given(options.styles);
  c.pieces = given(options.pieces);
  c.clocks = options.clocks ? &*options.clocks : nullptr;
  c.turn = options.turn ? static_cast<feen_side>(*options.turn) : FEEN_NO_SIDE;
  c.exact = options.exact;
  c.lenient = options.lenient;
  c.castling = static_cast<std::size_t>(options.castling);
  c.allow = options.allow.get();
  c.en_passant = options.en_passant ? static_cast<std::size_t>(*options.en_passant) : 0;
  return c;
}

inline Details lift(const feen_reading &reading) {
  return {static_cast<Notation>(reading.notation),
          reading.has_clocks ? std::optional(reading.clocks) : std::nullopt, Notes(reading.notes)};
}

}  // namespace detail

// -------------------------------------------------------------------------------------------------
// Positions
// -------------------------------------------------------------------------------------------------

// A whole position as an engine holds it. Only the shape is required.
struct Setup {
  // A regular shape, outermost dimension first, such as {ranks, files}; or else `segments`.
  std::vector<std::size_t> sizes{};
  std::vector<Segment> segments{};
  // Every square in written order, or none for an empty board.
  std::vector<Piece> squares{};
  // In any order. Repeats are added up.
  std::vector<HandItem> first_hand{}, second_hand{};
  char first_style = 'G', second_style = 'g';
  Side turn = Side::first;
};

// A position of chess, Chess960 or crazyhouse, as in `feen_chess`. Bit 0 is a1, and bit 63 is h8.
// Arrays go by colour, White first, and then by kind: pawn, knight, bishop, rook, queen, king.
struct Chess {
  std::array<std::array<std::uint64_t, 6>, 2> pieces{};
  std::uint64_t castling_rooks = 0, en_passant = 0, promoted = 0;
  std::array<std::array<std::uint8_t, 6>, 2> pockets{};
  Side turn = Side::first;

  friend bool operator==(const Chess &a, const Chess &b) {
    return a.pieces == b.pieces && a.castling_rooks == b.castling_rooks &&
           a.en_passant == b.en_passant && a.promoted == b.promoted && a.pockets == b.pockets &&
           a.turn == b.turn;
  }
  friend bool operator!=(const Chess &a, const Chess &b) { return !(a == b); }
};

namespace detail {

inline feen_chess lower(const Chess &chess) {
  feen_chess c{};
  c.size = sizeof c;
  std::memcpy(c.pieces, &chess.pieces, sizeof c.pieces);
  std::memcpy(c.pockets, &chess.pockets, sizeof c.pockets);
  c.castling_rooks = chess.castling_rooks;
  c.en_passant = chess.en_passant;
  c.promoted = chess.promoted;
  c.turn = static_cast<feen_side>(chess.turn);
  return c;
}

inline Chess lift(const feen_chess &c) {
  Chess chess{{}, c.castling_rooks, c.en_passant, c.promoted, {}, static_cast<Side>(c.turn)};
  std::memcpy(&chess.pieces, c.pieces, sizeof c.pieces);
  std::memcpy(&chess.pockets, c.pockets, sizeof c.pockets);
  return chess;
}

}  // namespace detail

// A board, two hands, two styles and the turn. It is always valid: an edit that would break a
// rule fails and changes nothing. One that has been moved from may only be assigned or destroyed.
class Position {
 public:
  // Reads FEEN, as `parse(text).value()` does.
  explicit Position(std::string_view text) : Position(parse(text).value()) {}
  // Takes over a position from the C ABI.
  explicit Position(feen_position *owned) noexcept
      : lender_(std::make_shared<detail::Lender>(owned)) {}

  Position(const Position &other) : Position(clone(other.get())) {}
  Position &operator=(const Position &other) { return *this = Position(other); }
  Position(Position &&) noexcept = default;
  Position &operator=(Position &&) noexcept = default;

  static Result<Position> parse(std::string_view text) {
    return detail::fetch<Position, feen_position *>([&](feen_position **out, feen_error *error) {
      return feen_parse(text.data(), text.size(), out, error);
    });
  }

  static Result<Position> build(const Setup &setup) {
    feen_setup c{};
    c.size = sizeof c;
    c.sizes = setup.sizes.data();
    c.dimensions = setup.sizes.size();
    c.segments = setup.segments.data();
    c.segment_count = setup.segments.size();
    c.squares = reinterpret_cast<const feen_piece *>(setup.squares.data());
    c.square_count = setup.squares.size();
    c.first_hand = reinterpret_cast<const feen_hand_item *>(setup.first_hand.data());
    c.first_hand_count = setup.first_hand.size();
    c.second_hand = reinterpret_cast<const feen_hand_item *>(setup.second_hand.data());
    c.second_hand_count = setup.second_hand.size();
    c.turn = static_cast<feen_side>(setup.turn);
    c.first_style = setup.first_style;
    c.second_style = setup.second_style;
    return detail::fetch<Position, feen_position *>(
        [&](feen_position **out, feen_error *error) { return feen_build(&c, out, error); });
  }

  // The position that the same FEN would give, with every mark.
  static Result<Position> build_chess(const Chess &chess) {
    feen_chess c = detail::lower(chess);
    return detail::fetch<Position, feen_position *>(
        [&](feen_position **out, feen_error *error) { return feen_build_chess(&c, out, error); });
  }
  Result<void> build_chess_into(const Chess &chess) {
    feen_chess c = detail::lower(chess);
    return edit(feen_build_chess_into, &c);
  }
  // The position as bitboards, if it is one of chess. Name the result before you loop over a part:
  //   Chess chess = position.get_chess().value();
  //   for (auto set : chess.pieces[0]) ...
  // Before C++23, `for (auto set : position.get_chess().value().pieces[0])` reads a dead temporary.
  Result<Chess> get_chess() const {
    feen_chess c = detail::lower(Chess{});
    feen_error error;
    if (feen_get_chess(get(), &c, &error)) return Error(error);
    return detail::lift(c);
  }

  // Reads FEEN into this position, reusing its memory.
  Result<void> parse_into(std::string_view text) {
    return edit(feen_parse_into, text.data(), text.size());
  }

  // Reads any notation into this position, as `read` does.
  Result<Details> read_into(std::string_view text, Notation from = Notation::detect,
                            const Options &options = {}) {
    feen_options c = detail::lower(options);
    feen_reading reading;
    auto outcome = edit(feen_read_into, text.data(), text.size(), static_cast<feen_notation>(from),
                        &c, &reading);
    if (!outcome) return outcome.error();
    return detail::lift(reading);
  }

  // Canonical FEEN.
  std::string to_string() const {
    return detail::spell(
        [&](char *buffer, std::size_t room) { return feen_serialize(get(), buffer, room); });
  }

  // For the C ABI. The position still owns it.
  const feen_position *get() const noexcept { return c(); }

  // Every square, in written order.
  Range<Piece> squares() const & noexcept { return lend(&detail::Lender::squares); }
  // A player's items, in canonical order.
  Range<HandItem> hand(Side side) const & noexcept {
    if (side == Side::first) return lend(&detail::Lender::first_hand);
    if (side == Side::second) return lend(&detail::Lender::second_hand);
    return {nullptr, 0};
  }

  // `if (position.square(i))` says only that the square exists. To ask whether a piece stands there,
  // write `if (*position.square(i))`.
  Result<Piece> square(std::size_t index) const {
    return detail::fetch<Piece, feen_piece>(
        [&](feen_piece *out, feen_error *error) { return feen_square(get(), index, out, error); });
  }
  std::uint32_t hand_count(Side side, Piece piece) const noexcept {
    std::uint32_t count = 0;
    feen_hand_count(get(), static_cast<feen_side>(side), piece.bits(), &count);
    return count;
  }
  // On the board and in both hands.
  std::size_t piece_count() const noexcept { return feen_piece_count(get()); }
  // Uppercase for the first player.
  char style(Side side) const noexcept {
    char letter = 0;
    feen_style(get(), static_cast<feen_side>(side), &letter);
    return letter;
  }
  Side turn() const noexcept { return static_cast<Side>(feen_turn(get())); }

  std::size_t dimensions() const noexcept { return feen_dimensions(get()); }
  // Outermost dimension first, as are coordinates; empty if the board is uneven.
  std::vector<std::size_t> sizes() const {
    return detail::collect<std::size_t>(
        [&](std::size_t *sizes, std::size_t room) { return feen_sizes(get(), sizes, room); });
  }
  std::vector<Segment> segments() const {
    return detail::collect<Segment>(
        [&](Segment *segments, std::size_t room) { return feen_segments(get(), segments, room); });
  }
  Result<std::size_t> index(const std::vector<std::size_t> &coordinates) const {
    return detail::fetch<std::size_t>([&](std::size_t *out, feen_error *error) {
      return feen_index(get(), coordinates.data(), coordinates.size(), out, error);
    });
  }
  Result<std::vector<std::size_t>> coordinates(std::size_t index) const {
    std::vector<std::size_t> found(dimensions());
    feen_error error;
    if (feen_coordinates(get(), index, found.data(), found.size(), &error)) return Error(error);
    return found;
  }
  // As the game names it, such as "7g" in shogi; with none, such as "e4" or "a1A".
  Result<std::string> square_name(std::size_t index, const std::string &game = {}) const {
    feen_error error;
    std::string name = detail::spell([&](char *buffer, std::size_t room) {
      return feen_square_name(get(), index, detail::given(game), buffer, room, &error);
    });
    if (name.empty()) return Error(error);
    return name;
  }
  Result<std::size_t> square_index(std::string_view name, const std::string &game = {}) const {
    return detail::fetch<std::size_t>([&](std::size_t *out, feen_error *error) {
      return feen_square_index(get(), name.data(), name.size(), detail::given(game), out, error);
    });
  }

  Result<void> set_square(std::size_t index, Piece piece) {
    return edit(feen_set_square, index, piece.bits());
  }
  Result<void> set_squares(const std::vector<Piece> &squares) {
    return edit(feen_set_squares, reinterpret_cast<const feen_piece *>(squares.data()),
                squares.size());
  }
  // A count of 0 removes the piece.
  Result<void> set_hand_count(Side side, Piece piece, std::uint32_t count) {
    return edit(feen_set_hand_count, static_cast<feen_side>(side), piece.bits(), count);
  }
  Result<void> set_style(Side side, char letter) {
    return edit(feen_set_style, static_cast<feen_side>(side), letter);
  }
  void set_turn(Side side) noexcept { feen_set_turn(c(), static_cast<feen_side>(side), nullptr); }
  // Sets a game's marks to what is true of the board now, as `feen_update_marks` describes.
  Result<void> update_marks(const std::string &game) {
    return edit(feen_update_marks, game.c_str());
  }

  // Left and right change places, as `feen_mirror` describes. It gives what was lost.
  Result<Notes> mirror(const Options &options = {}) { return change(feen_mirror, options); }
  // The players change places, as `feen_swap_sides` describes.
  Result<Notes> swap_sides(const Options &options = {}) { return change(feen_swap_sides, options); }

  friend bool operator==(const Position &a, const Position &b) noexcept {
    return feen_equal(a.get(), b.get());
  }
  friend bool operator!=(const Position &a, const Position &b) noexcept { return !(a == b); }
  friend std::ostream &operator<<(std::ostream &out, const Position &position) {
    return out << position.to_string();
  }

 private:
  static feen_position *clone(const feen_position *position) noexcept {
    feen_position *copy = nullptr;
    feen_clone(position, &copy);
    return copy;
  }

  feen_position *c() const noexcept { return lender_ ? lender_->position.get() : nullptr; }

  template <class T>
  Range<T> lend(detail::Span<T> detail::Lender::*span) const noexcept {
    Range<T> range(nullptr, 0);
    if (lender_) range.lent_ = {lender_, &(*lender_.*span)};
    return range;
  }

  template <class Call, class... Arguments>
  Result<void> edit(Call call, Arguments... arguments) {
    return detail::attempt([&](feen_error *error) {
      feen_status status = call(c(), arguments..., error);
      if (lender_) lender_->locate();
      return status;
    });
  }

  Result<Notes> change(decltype(&feen_mirror) call, const Options &options) {
    feen_options lowered = detail::lower(options);
    feen_notes notes = 0;
    return edit(call, &lowered, &notes).transform([&] { return Notes(notes); });
  }

  // Never shared with another position.
  std::shared_ptr<detail::Lender> lender_;
};

// Checks that the text is FEEN, without building a position.
inline Result<void> validate(std::string_view text) {
  return detail::attempt(
      [&](feen_error *error) { return feen_validate(text.data(), text.size(), error); });
}

// -------------------------------------------------------------------------------------------------
// The engine calls, whose text and options feen.h describes
// -------------------------------------------------------------------------------------------------

// A position of shogi, as in `feen_shogi`.
struct Shogi {
  std::array<std::uint8_t, 81> squares{};
  std::array<std::array<std::uint8_t, 7>, 2> hands{};
  Side turn = Side::first;

  friend bool operator==(const Shogi &a, const Shogi &b) {
    return a.squares == b.squares && a.hands == b.hands && a.turn == b.turn;
  }
  friend bool operator!=(const Shogi &a, const Shogi &b) { return !(a == b); }
};

// A position of xiangqi, as in `feen_xiangqi`.
struct Xiangqi {
  std::array<std::uint8_t, 90> squares{};
  Side turn = Side::first;

  friend bool operator==(const Xiangqi &a, const Xiangqi &b) {
    return a.squares == b.squares && a.turn == b.turn;
  }
  friend bool operator!=(const Xiangqi &a, const Xiangqi &b) { return !(a == b); }
};

// A view that has passed its game's checks, its move counters, and where its last field ends.
template <class View>
struct Parsed {
  View view;
  Clocks clocks;
  std::size_t used;
};

namespace detail {

inline feen_shogi lower(const Shogi &shogi) {
  feen_shogi c{sizeof c, {}, {}, static_cast<feen_side>(shogi.turn)};
  std::memcpy(c.squares, &shogi.squares, sizeof c.squares);
  std::memcpy(c.hands, &shogi.hands, sizeof c.hands);
  return c;
}

inline Shogi lift(const feen_shogi &c) {
  Shogi shogi{{}, {}, static_cast<Side>(c.turn)};
  std::memcpy(&shogi.squares, c.squares, sizeof c.squares);
  std::memcpy(&shogi.hands, c.hands, sizeof c.hands);
  return shogi;
}

inline feen_xiangqi lower(const Xiangqi &xiangqi) {
  feen_xiangqi c{sizeof c, {}, static_cast<feen_side>(xiangqi.turn)};
  std::memcpy(c.squares, &xiangqi.squares, sizeof c.squares);
  return c;
}

inline Xiangqi lift(const feen_xiangqi &c) {
  Xiangqi xiangqi{{}, static_cast<Side>(c.turn)};
  std::memcpy(&xiangqi.squares, c.squares, sizeof c.squares);
  return xiangqi;
}

template <class View, class Call>
Result<Parsed<View>> parse(Call call, std::string_view text, const Options &options, bool is_prefix) {
  feen_options c = lower(options);
  auto view = lower(View{});
  Clocks clocks;
  // A position alone ends where the blanks after it start.
  std::size_t used = text.find_last_not_of(" \t\r\n") + 1;
  feen_error error;
  if (call(text.data(), text.size(), &c, &view, &clocks, is_prefix ? &used : nullptr, &error)) {
    return Error(error);
  }
  return Parsed<View>{lift(view), clocks, used};
}

template <class View, class Call>
Result<std::string> serialize(Call call, const View &view, Notation to, const Options &options) {
  feen_options c = lower(options);
  auto lowered = lower(view);
  feen_error error;
  std::string text = spell([&](char *buffer, std::size_t room) {
    return call(&lowered, static_cast<feen_notation>(to), &c, buffer, room, &error);
  });
  if (text.empty()) return Error(error);
  return text;
}

}  // namespace detail

// Each `parse_` reads a position alone. With `_prefix`, more text may follow it.
inline Result<Parsed<Chess>> parse_chess(std::string_view text, const Options &options = {}) {
  return detail::parse<Chess>(feen_parse_chess, text, options, false);
}
inline Result<Parsed<Chess>> parse_chess_prefix(std::string_view text,
                                                const Options &options = {}) {
  return detail::parse<Chess>(feen_parse_chess, text, options, true);
}
inline Result<std::string> serialize_chess(const Chess &chess, Notation to,
                                           const Options &options = {}) {
  return detail::serialize(feen_serialize_chess, chess, to, options);
}

inline Result<Parsed<Shogi>> parse_shogi(std::string_view text, const Options &options = {}) {
  return detail::parse<Shogi>(feen_parse_shogi, text, options, false);
}
inline Result<Parsed<Shogi>> parse_shogi_prefix(std::string_view text,
                                                const Options &options = {}) {
  return detail::parse<Shogi>(feen_parse_shogi, text, options, true);
}
inline Result<std::string> serialize_shogi(const Shogi &shogi, Notation to,
                                           const Options &options = {}) {
  return detail::serialize(feen_serialize_shogi, shogi, to, options);
}

inline Result<Parsed<Xiangqi>> parse_xiangqi(std::string_view text, const Options &options = {}) {
  return detail::parse<Xiangqi>(feen_parse_xiangqi, text, options, false);
}
inline Result<Parsed<Xiangqi>> parse_xiangqi_prefix(std::string_view text,
                                                    const Options &options = {}) {
  return detail::parse<Xiangqi>(feen_parse_xiangqi, text, options, true);
}
inline Result<std::string> serialize_xiangqi(const Xiangqi &xiangqi, Notation to,
                                             const Options &options = {}) {
  return detail::serialize(feen_serialize_xiangqi, xiangqi, to, options);
}

// -------------------------------------------------------------------------------------------------
// Other notations, repair and game checks
// -------------------------------------------------------------------------------------------------

// A position, with what else its text had to say.
struct Reading {
  Position position;
  Notation notation;
  std::optional<Clocks> clocks;
  Notes notes;
};

namespace detail {

// Makes a call whose last parameters are those of `feen_write`.
template <class Call, class... Arguments>
Result<Noted> noted(Call call, Arguments... arguments) {
  feen_notes notes = 0;
  feen_error error;
  std::string text = spell([&](char *buffer, std::size_t room) {
    return call(arguments..., buffer, room, &notes, &error);
  });
  if (text.empty()) return Error(error);
  return Noted{std::move(text), Notes(notes)};
}

// Makes a call whose last parameters are those of `feen_check_game`.
template <class Call, class... Arguments>
Result<std::vector<Error>> findings(Call call, Arguments... arguments) {
  auto found = collect<feen_error>([&](feen_error *items, std::size_t room) {
    std::size_t count = 0;
    call(arguments..., items, room, &count);
    return count;
  });
  if (!found.empty() && Error(found[0]).rule() != "11.5") return Error(found[0]);
  return std::vector<Error>(found.begin(), found.end());
}

}  // namespace detail

// The notation that the text seems to be in, at a glance.
inline Result<Notation> detect(std::string_view text, const Options &options = {}) {
  feen_options c = detail::lower(options);
  feen_error error;
  feen_notation found = feen_detect(text.data(), text.size(), &c, &error);
  if (found == FEEN_DETECT) return Error(error);
  return static_cast<Notation>(found);
}

inline Result<Reading> read(std::string_view text, Notation from = Notation::detect,
                            const Options &options = {}) {
  feen_options c = detail::lower(options);
  feen_position *position;
  feen_reading reading;
  feen_error error;
  if (feen_read(text.data(), text.size(), static_cast<feen_notation>(from), &c, &position, &reading,
                &error)) {
    return Error(error);
  }
  Details details = detail::lift(reading);
  return Reading{Position(position), details.notation, details.clocks, details.notes};
}

// Bitboards that have passed their game's checks, with what else their text had to say.
struct ChessReading {
  Chess chess;
  Notation notation;
  std::optional<Clocks> clocks;
  Notes notes;
};

// `read`, `check_game` and `get_chess` in one fast call. The first finding is its error. The game is
// that of `options`, or else chess or crazyhouse as detected.
inline Result<ChessReading> read_chess(std::string_view text, Notation from = Notation::detect,
                                       const Options &options = {}) {
  feen_options c = detail::lower(options);
  feen_chess chess{};
  chess.size = sizeof chess;
  feen_reading reading;
  feen_error error;
  if (feen_read_chess(text.data(), text.size(), static_cast<feen_notation>(from), &c, &chess,
                      &reading, &error)) {
    return Error(error);
  }
  Details details = detail::lift(reading);
  return ChessReading{detail::lift(chess), details.notation, details.clocks, details.notes};
}

// The position at the start of a text, and where its last field ends.
struct Prefix {
  Reading reading;
  std::size_t used;
};

// What follows the position is yours: `moves ...`, EPD operations or a label.
inline Result<Prefix> read_prefix(std::string_view text, Notation from = Notation::detect,
                                  const Options &options = {}) {
  feen_options c = detail::lower(options);
  feen_position *position;
  feen_reading reading;
  std::size_t used;
  feen_error error;
  if (feen_read_prefix(text.data(), text.size(), static_cast<feen_notation>(from), &c, &position,
                       &reading, &used, &error)) {
    return Error(error);
  }
  Details details = detail::lift(reading);
  return Prefix{{Position(position), details.notation, details.clocks, details.notes}, used};
}

inline Result<Noted> write(const Position &position, Notation to, const Options &options = {}) {
  feen_options c = detail::lower(options);
  return detail::noted(feen_write, position.get(), static_cast<feen_notation>(to), &c);
}

// The bytes of a packed position, with what was lost on the way to them.
struct Packed {
  std::vector<std::uint8_t> value;
  Notes notes;
};

// Reads the bytes of `binary_fen`, `psfen` or `hcp`.
inline Result<Reading> unpack(const std::uint8_t *bytes, std::size_t length, Notation from,
                              const Options &options = {}) {
  feen_options c = detail::lower(options);
  feen_position *position;
  feen_reading reading;
  feen_error error;
  if (feen_unpack(bytes, length, static_cast<feen_notation>(from), &c, &position, &reading,
                  &error)) {
    return Error(error);
  }
  Details details = detail::lift(reading);
  return Reading{Position(position), details.notation, details.clocks, details.notes};
}

// Binary FEN takes its clocks and its variant from `options`.
inline Result<Packed> pack(const Position &position, Notation to, const Options &options = {}) {
  feen_options c = detail::lower(options);
  std::uint8_t bytes[FEEN_MAX_PACKED_LENGTH];
  feen_notes notes;
  feen_error error;
  std::size_t length = feen_pack(position.get(), static_cast<feen_notation>(to), &c, bytes,
                                 sizeof bytes, &notes, &error);
  if (length == 0) return Error(error);
  return Packed{{bytes, bytes + length}, Notes{notes}};
}

// A notation converted to itself keeps everything, and comes out in its standard spelling.
inline Result<Noted> convert(std::string_view text, Notation from, Notation to,
                             const Options &options = {}) {
  feen_options c = detail::lower(options);
  return detail::noted(feen_convert, text.data(), text.size(), static_cast<feen_notation>(from),
                       static_cast<feen_notation>(to), &c);
}

// Turns near-FEEN into canonical FEEN. Each kind of repair is a note.
inline Result<Noted> repair(std::string_view text) {
  return detail::noted(feen_repair, text.data(), text.size());
}

// Everything that makes the position impossible in a game; empty if there is nothing. It fails
// only if the game is not known.
inline Result<std::vector<Error>> check_game(const Position &position, const std::string &game) {
  return detail::findings(feen_check_game, position.get(), game.c_str());
}

// The same for a text in any notation, against the game of `options`. The offsets are in the text.
inline Result<std::vector<Error>> check_text(std::string_view text, Notation from,
                                             const Options &options) {
  feen_options c = detail::lower(options);
  return detail::findings(feen_check_text, text.data(), text.size(),
                          static_cast<feen_notation>(from), &c);
}

// The version of the library that is running.
inline std::string_view version() noexcept { return feen_version(); }

}  // namespace feen

template <>
struct std::hash<feen::Piece> {
  std::size_t operator()(feen::Piece piece) const noexcept { return piece.bits(); }
};

template <>
struct std::hash<feen::Position> {
  std::size_t operator()(const feen::Position &position) const noexcept {
    return static_cast<std::size_t>(feen_hash(position.get()));
  }
};

#endif
