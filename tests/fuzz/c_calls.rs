//! No sequence of C calls panics, leaks, strays, or leaves a position that is not valid.
//!
//! Each line of an input is one call: a byte that chooses it, three for its numbers, and its text.

#![allow(unsafe_code)]
#![allow(
    clashing_extern_declarations,
    reason = "other tests name the same pointers by other types"
)]

use std::ffi::{CString, c_char, c_void};
use std::ptr::{null, null_mut};

use feen::ErrorCode;

type Position = *mut c_void;
/// A `feen_error`, whose first field is the status.
type Error = [i32; 64];
/// `feen_setup` and `feen_options`, as words: their pointers, sizes and last small fields.
type Words = *const usize;

#[rustfmt::skip]
unsafe extern "C" {
    fn feen_parse(text: *const u8, length: usize, out: *mut Position, error: *mut Error) -> i32;
    fn feen_parse_into(position: Position, text: *const u8, length: usize, error: *mut Error) -> i32;
    fn feen_serialize(position: Position, buffer: *mut u8, capacity: usize) -> usize;
    fn feen_build(setup: Words, out: *mut Position, error: *mut Error) -> i32;
    fn feen_clone(position: Position, out: *mut Position) -> i32;
    fn feen_equal(a: Position, b: Position) -> bool;
    fn feen_free(position: Position);
    fn feen_squares(position: Position, count: *mut usize) -> *const u16;
    fn feen_hand(position: Position, side: i32, items: *mut *const u64, count: *mut usize) -> i32;
    fn feen_sizes(position: Position, sizes: *mut usize, capacity: usize) -> usize;
    fn feen_segments(position: Position, segments: *mut [usize; 2], capacity: usize) -> usize;
    fn feen_index(position: Position, at: *const usize, count: usize, out: *mut usize, error: *mut Error) -> i32;
    fn feen_coordinates(position: Position, index: usize, at: *mut usize, capacity: usize, error: *mut Error) -> i32;
    fn feen_set_square(position: Position, index: usize, piece: u16, error: *mut Error) -> i32;
    fn feen_set_squares(position: Position, squares: *const u16, count: usize, error: *mut Error) -> i32;
    fn feen_set_hand_count(position: Position, side: i32, piece: u16, count: u32, error: *mut Error) -> i32;
    fn feen_set_style(position: Position, side: i32, style: u8, error: *mut Error) -> i32;
    fn feen_set_turn(position: Position, side: i32, error: *mut Error) -> i32;
    fn feen_read(text: *const u8, length: usize, from: i32, options: Words, out: *mut Position, reading: *mut [u64; 3], error: *mut Error) -> i32;
    fn feen_read_into(position: Position, text: *const u8, length: usize, from: i32, options: Words, reading: *mut [u64; 3], error: *mut Error) -> i32;
    fn feen_write(position: Position, to: i32, options: Words, buffer: *mut u8, capacity: usize, notes: *mut u64, error: *mut Error) -> usize;
    fn feen_convert(text: *const u8, length: usize, from: i32, to: i32, options: Words, buffer: *mut u8, capacity: usize, notes: *mut u64, error: *mut Error) -> usize;
    fn feen_repair(text: *const u8, length: usize, buffer: *mut u8, capacity: usize, notes: *mut u64, error: *mut Error) -> usize;
    fn feen_get_chess(position: Position, out: *mut [u64; 18], error: *mut Error) -> i32;
    fn feen_build_chess_into(position: Position, chess: *const [u64; 18], error: *mut Error) -> i32;
    fn feen_update_marks(position: Position, game: *const c_char, error: *mut Error) -> i32;
    fn feen_square_name(position: Position, index: usize, game: *const c_char, buffer: *mut u8, capacity: usize, error: *mut Error) -> usize;
    fn feen_square_index(position: Position, text: *const u8, length: usize, game: *const c_char, out: *mut usize, error: *mut Error) -> i32;
    fn feen_check_game(position: Position, game: *const c_char, findings: *mut Error, capacity: usize, count: *mut usize) -> i32;
}

pub fn check(input: &[u8]) {
    let mut slots: [Position; 2] = [null_mut(); 2];
    for line in input.split(|&byte| byte == b'\n') {
        let Some((&[choice, a, b, c], text)) = line.split_first_chunk() else { continue };
        let (before, mut error) = (feen(slots[0]), [0; 64]);
        // SAFETY: each slot is NULL or a position that only it owns.
        let status = unsafe { call(&mut slots, choice, [a, b, c], text, &mut error) };
        assert!(![status, error[0]].contains(&ErrorCode::Internal.number()));
        assert!(status == 0 || feen(slots[0]) == before, "a failure changed the position");
    }
    // SAFETY: as above.
    slots.into_iter().for_each(|position| unsafe { feen_free(position) });
}

/// A position's text, which must read back to an equal position.
fn feen(position: Position) -> Vec<u8> {
    // SAFETY: the position is NULL or live, and each buffer comes with its length.
    unsafe {
        let mut text = vec![0; feen_serialize(position, null_mut(), 0) + 1];
        let (length, mut back) =
            (feen_serialize(position, text.as_mut_ptr(), text.len()), null_mut());
        feen_parse(text.as_ptr(), length, &mut back, null_mut());
        assert_eq!(feen_equal(position, back), !position.is_null());
        feen_free(back);
        text
    }
}

/// Makes one call on the first slot. Arrays are on the heap and of their exact size, so that the
/// sanitiser sees any step past one.
///
/// # Safety
///
/// Each slot is NULL or a position that only it owns.
unsafe fn call(
    slots: &mut [Position; 2],
    choice: u8,
    [a, b, c]: [u8; 3],
    text: &[u8],
    e: &mut Error,
) -> i32 {
    let [position, other] = *slots;
    let (side, from, to) = (i32::from(a % 4), i32::from(a % 8), i32::from(b % 8));
    let (piece, index) = (u16::from_le_bytes([b, c % 32]), usize::from(a));
    let (at, length, room) = (text.as_ptr(), text.len(), usize::from(c));
    let mut buffer = vec![0_u8; room];
    let numbers: Vec<usize> = text.iter().map(|&byte| usize::from(byte % 16)).collect();
    let name = CString::new(text).unwrap_or_default();
    let options = [48, name.as_ptr().addr() * usize::from(a & 1), 0, 0, 0, usize::from(c % 4)];
    let (mut made, mut count, mut notes) = (null_mut(), 0, 0);
    // SAFETY: the caller's promise; every pointer below is NULL, or comes with its true length.
    unsafe {
        let status = match choice % 16 {
            0 => feen_parse(at, length, &mut made, e),
            1 if b % 2 == 0 => feen_parse_into(position, at, length, e),
            1 => feen_read_into(position, at, length, from, null(), &mut [0; 3], e),
            2 => feen_read(at, length, from, null(), &mut made, &mut [0; 3], e),
            3 => feen_clone(other, &mut made),
            4 => feen_set_square(position, index, piece, e),
            5 => feen_set_hand_count(
                position,
                side,
                piece,
                u32::try_from(length * length).unwrap_or(!0),
                e,
            ),
            6 if c % 2 == 1 => {
                // The other position's view, with a bit changed for each pair of bytes.
                let mut chess = [0; 18];
                chess[0] = size_of_val(&chess) as u64;
                feen_get_chess(other, &mut chess, e);
                text.as_chunks()
                    .0
                    .iter()
                    .for_each(|[word, bit]| chess[1 + usize::from(word % 17)] ^= 1 << (bit % 64));
                feen_build_chess_into(position, &chess, e)
            }
            7 if c % 2 == 1 => {
                feen_square_name(position, index, name.as_ptr(), buffer.as_mut_ptr(), room, e);
                feen_square_index(position, at, length, null(), &mut count, e);
                feen_update_marks(position, name.as_ptr(), e)
            }
            6 => feen_set_style(position, side, b, e),
            7 => feen_set_turn(position, side, e),
            8 => {
                // The squares may be the position's own.
                let squares = feen_squares(slots[index % 2], &mut count);
                feen_set_squares(position, squares, count, e)
            }
            9 => {
                let (mut hand, mut items, list) = (null(), 0, numbers.as_ptr().addr());
                feen_hand(other, side, &mut hand, &mut items);
                let squares = feen_squares(other, &mut count).addr();
                let shape =
                    if b % 2 == 0 { [list, length, 0, 0] } else { [0, 0, list, length / 2] };
                let contents =
                    [squares, count * (room % 2), hand.addr(), items, hand.addr(), items];
                let last = usize::from_le_bytes([a % 4, 0, 0, 0, b'G', c, 0, 0]);
                feen_build([&[96][..], &shape, &contents, &[last]].concat().as_ptr(), &mut made, e)
            }
            10 => {
                feen_sizes(position, vec![0; room].as_mut_ptr(), room);
                feen_segments(position, vec![[0; 2]; room].as_mut_ptr(), room);
                let status = feen_index(position, numbers.as_ptr(), length, &mut count, e);
                let mut back = vec![0; length];
                feen_coordinates(position, count, back.as_mut_ptr(), length, e);
                assert!(status != 0 || back == numbers);
                status
            }
            11 => feen_check_game(
                position,
                name.as_ptr(),
                vec![[0; 64]; room % 4].as_mut_ptr(),
                room % 4,
                &mut count,
            ),
            12 => {
                feen_write(
                    position,
                    to,
                    options.as_ptr(),
                    buffer.as_mut_ptr(),
                    room,
                    &mut notes,
                    e,
                );
                e[0]
            }
            13 => {
                feen_convert(
                    at,
                    length,
                    from,
                    to,
                    null(),
                    buffer.as_mut_ptr(),
                    room,
                    &mut notes,
                    e,
                );
                feen_repair(at, length, buffer.as_mut_ptr(), room, &mut notes, e);
                feen_serialize(position, buffer.as_mut_ptr(), room);
                e[0]
            }
            14 => {
                slots.swap(0, 1);
                0
            }
            _ => {
                feen_free(std::mem::replace(&mut slots[0], null_mut()));
                0
            }
        };
        if !made.is_null() {
            feen_free(std::mem::replace(&mut slots[0], made));
        }
        status
    }
}
