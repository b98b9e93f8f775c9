//! The three hot calls of the C ABI do not allocate.

#![allow(unsafe_code)]

use std::ffi::c_void;
use std::ptr::null_mut;

use crate::counting::usage;
use crate::generate::Generator;

type Pointer = *mut c_void;

unsafe extern "C" {
    fn feen_validate(text: *const u8, length: usize, error: Pointer) -> i32;
    fn feen_parse(text: *const u8, length: usize, out: *mut Pointer, error: Pointer) -> i32;
    fn feen_parse_into(position: Pointer, text: *const u8, length: usize, error: Pointer) -> i32;
    fn feen_serialize(position: Pointer, buffer: *mut u8, capacity: usize) -> usize;
    fn feen_free(position: Pointer);
}

/// Parses `first`, and counts the allocations in each of two passes over `texts`.
fn allocations(first: &str, texts: &[String]) -> [usize; 2] {
    let (mut position, mut buffer) = (null_mut(), vec![0; 8192]);
    // SAFETY: each pointer comes with its length, and the position is freed once, at the end.
    unsafe {
        assert_eq!(feen_parse(first.as_ptr(), first.len(), &mut position, null_mut()), 0);
        let mut pass = || {
            for text in texts {
                assert_eq!(feen_validate(text.as_ptr(), text.len(), null_mut()), 0);
                assert_eq!(feen_parse_into(position, text.as_ptr(), text.len(), null_mut()), 0);
                let length = feen_serialize(position, buffer.as_mut_ptr(), buffer.len());
                assert_eq!(&buffer[..length], text.as_bytes());
            }
        };
        let counts = [(); 2].map(|()| usage(&mut pass).allocations);
        feen_free(position);
        counts
    }
}

#[test]
fn none_once_the_position_has_grown() {
    let mut generator = Generator::new(7);
    let texts: Vec<_> = (0..2000).map(|_| generator.feen()).collect();
    let [growing, grown] = allocations("1 / G/g", &texts);
    assert!(growing > 0, "the allocator should be counting");
    assert_eq!(grown, 0);
}

#[test]
fn none_for_shogi_hands_after_the_empty_board() {
    let mut generator = Generator::new(8);
    let texts: Vec<_> = (0..500).map(|_| generator.position(&[9, 9], false, 0.3, 7)).collect();
    assert_eq!(allocations("9/9/9/9/9/9/9/9/9 / J/j", &texts), [0, 0]);
}
