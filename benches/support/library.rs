//! `libfeen.so` as a C program sees it, built with any choice of features.

#![allow(unsafe_code)]

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::ffi::{CStr, c_char, c_void};
use std::path::Path;
use std::process::Command;
use std::ptr::null_mut;

type Pointer = *mut c_void;

/// Room for a `feen_error`.
type Error = [u32; 64];

/// A `feen_chess`, whose first word is its size.
pub type Chess = [u64; 18];

#[derive(Clone, Copy)]
pub struct Library {
    pub loaded: &'static libloading::Library,
    validate: unsafe extern "C" fn(*const u8, usize, *mut Error) -> i32,
    parse: unsafe extern "C" fn(*const u8, usize, *mut Pointer, *mut Error) -> i32,
    parse_into: unsafe extern "C" fn(Pointer, *const u8, usize, *mut Error) -> i32,
    serialize: unsafe extern "C" fn(Pointer, *mut u8, usize) -> usize,
    read: unsafe extern "C" fn(
        *const u8,
        usize,
        i32,
        Pointer,
        *mut Pointer,
        Pointer,
        *mut Error,
    ) -> i32,
    write:
        unsafe extern "C" fn(Pointer, i32, Pointer, *mut u8, usize, *mut u64, *mut Error) -> usize,
    convert: unsafe extern "C" fn(
        *const u8,
        usize,
        i32,
        i32,
        Pointer,
        *mut u8,
        usize,
        *mut u64,
        *mut Error,
    ) -> usize,
    check_game: unsafe extern "C" fn(Pointer, *const c_char, *mut Error, usize, *mut usize) -> i32,
    read_into:
        unsafe extern "C" fn(Pointer, *const u8, usize, i32, Pointer, Pointer, *mut Error) -> i32,
    read_chess: unsafe extern "C" fn(
        *const u8,
        usize,
        i32,
        Pointer,
        *mut Chess,
        Pointer,
        *mut Error,
    ) -> i32,
    read_prefix: unsafe extern "C" fn(
        *const u8,
        usize,
        i32,
        Pointer,
        *mut Pointer,
        Pointer,
        *mut usize,
        *mut Error,
    ) -> i32,
    unpack: unsafe extern "C" fn(
        *const u8,
        usize,
        i32,
        Pointer,
        *mut Pointer,
        Pointer,
        *mut Error,
    ) -> i32,
    get_chess: unsafe extern "C" fn(Pointer, *mut Chess, *mut Error) -> i32,
    build_chess: unsafe extern "C" fn(*const Chess, *mut Pointer, *mut Error) -> i32,
    build_chess_into: unsafe extern "C" fn(Pointer, *const Chess, *mut Error) -> i32,
    free: unsafe extern "C" fn(Pointer),
}

pub struct Position<'a>(Pointer, &'a Library);

impl Library {
    /// Builds the library as the Makefile does, with the C ABI and `features`, and loads it for good.
    pub fn build(features: &str) -> Self {
        let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("with-{features}"));
        let built = Command::new(env!("CARGO"))
            .args(["build", "--quiet", "--release", "--package", "feen-c"])
            .args(["--no-default-features", "--features", &format!("capi,{features}")])
            .env("CARGO_TARGET_DIR", &directory)
            .status();
        assert!(built.expect("cargo runs").success());
        let path = directory.join(format!("release/{DLL_PREFIX}feen{DLL_SUFFIX}"));
        // SAFETY: it is our own library, and the signatures are those of its header.
        unsafe {
            let library = &*Box::leak(Box::new(libloading::Library::new(path).expect("it loads")));
            Self {
                loaded: library,
                validate: *library.get("feen_validate").expect("it is exported"),
                parse: *library.get("feen_parse").expect("it is exported"),
                parse_into: *library.get("feen_parse_into").expect("it is exported"),
                serialize: *library.get("feen_serialize").expect("it is exported"),
                read: *library.get("feen_read").expect("it is exported"),
                write: *library.get("feen_write").expect("it is exported"),
                convert: *library.get("feen_convert").expect("it is exported"),
                check_game: *library.get("feen_check_game").expect("it is exported"),
                read_into: *library.get("feen_read_into").expect("it is exported"),
                read_chess: *library.get("feen_read_chess").expect("it is exported"),
                read_prefix: *library.get("feen_read_prefix").expect("it is exported"),
                unpack: *library.get("feen_unpack").expect("it is exported"),
                get_chess: *library.get("feen_get_chess").expect("it is exported"),
                build_chess: *library.get("feen_build_chess").expect("it is exported"),
                build_chess_into: *library.get("feen_build_chess_into").expect("it is exported"),
                free: *library.get("feen_free").expect("it is exported"),
            }
        }
    }

    pub fn validate(&self, text: &str) -> bool {
        let mut error = std::mem::MaybeUninit::uninit();
        // SAFETY: the text comes with its length, and the error has room.
        unsafe { (self.validate)(text.as_ptr(), text.len(), error.as_mut_ptr()) == 0 }
    }

    pub fn read(&self, text: &str, notation: i32) -> Position<'_> {
        let (mut position, none) = (null_mut(), null_mut());
        // SAFETY: the text comes with its length, and the other pointers may be NULL.
        let status = unsafe {
            (self.read)(text.as_ptr(), text.len(), notation, none, &mut position, none, null_mut())
        };
        assert_eq!(status, 0, "{text}");
        Position(position, self)
    }

    pub fn unpack(&self, bytes: &[u8], notation: i32) -> Position<'_> {
        let (mut position, none) = (null_mut(), null_mut());
        // SAFETY: the bytes come with their length, and the other pointers may be NULL.
        let status = unsafe {
            (self.unpack)(
                bytes.as_ptr(),
                bytes.len(),
                notation,
                none,
                &mut position,
                none,
                null_mut(),
            )
        };
        assert_eq!(status, 0);
        Position(position, self)
    }

    /// Reads and frees the first position of `text`, and gives the rest.
    pub fn read_prefix<'a>(&self, text: &'a str) -> &'a str {
        let (mut position, mut used, none) = (null_mut(), 0, null_mut());
        // SAFETY: the text comes with its length, and the other pointers may be NULL.
        let status = unsafe {
            (self.read_prefix)(
                text.as_ptr(),
                text.len(),
                0,
                none,
                &mut position,
                none,
                &mut used,
                null_mut(),
            )
        };
        assert_eq!(status, 0);
        drop(Position(position, self));
        &text[used..]
    }

    pub fn read_chess(&self, text: &str, notation: i32) -> Option<Chess> {
        let (mut chess, none, mut error) =
            (Chess::default(), null_mut(), std::mem::MaybeUninit::uninit());
        chess[0] = size_of::<Chess>() as u64;
        // SAFETY: the text comes with its length, the view has its size, and the rest may be NULL.
        let status = unsafe {
            (self.read_chess)(
                text.as_ptr(),
                text.len(),
                notation,
                none,
                &mut chess,
                none,
                error.as_mut_ptr(),
            )
        };
        (status == 0).then_some(chess)
    }

    /// From the notation that is detected.
    pub fn convert(&self, text: &str, to: i32, buffer: &mut [u8]) -> usize {
        let (room, capacity, mut notes) = (buffer.as_mut_ptr(), buffer.len(), 0);
        // SAFETY: the text and the buffer come with their lengths, and the rest may be NULL.
        let length = unsafe {
            (self.convert)(
                text.as_ptr(),
                text.len(),
                0,
                to,
                null_mut(),
                room,
                capacity,
                &mut notes,
                null_mut(),
            )
        };
        assert!(length > 0, "{text}");
        length
    }

    pub fn build_chess(&self, chess: &Chess) -> Position<'_> {
        let mut position = null_mut();
        // SAFETY: the view has its size.
        assert_eq!(unsafe { (self.build_chess)(chess, &mut position, null_mut()) }, 0);
        Position(position, self)
    }

    pub fn parse(&self, text: &str) -> Position<'_> {
        let mut position = null_mut();
        // SAFETY: the text comes with its length.
        let status = unsafe { (self.parse)(text.as_ptr(), text.len(), &mut position, null_mut()) };
        assert_eq!(status, 0);
        Position(position, self)
    }
}

impl Position<'_> {
    pub fn parse_into(&mut self, text: &str) {
        // SAFETY: the position is live, and the text comes with its length.
        let status = unsafe { (self.1.parse_into)(self.0, text.as_ptr(), text.len(), null_mut()) };
        assert_eq!(status, 0);
    }

    pub fn read_into(&mut self, text: &str, notation: i32) {
        let none = null_mut();
        // SAFETY: the position is live, the text comes with its length, and the rest may be NULL.
        let status = unsafe {
            (self.1.read_into)(self.0, text.as_ptr(), text.len(), notation, none, none, null_mut())
        };
        assert_eq!(status, 0);
    }

    pub fn get_chess(&self) -> Chess {
        let mut chess = Chess::default();
        chess[0] = size_of::<Chess>() as u64;
        // SAFETY: the position is live, and the view has its size.
        assert_eq!(unsafe { (self.1.get_chess)(self.0, &mut chess, null_mut()) }, 0);
        chess
    }

    pub fn build_chess_into(&mut self, chess: &Chess) {
        // SAFETY: the position is live, and the view has its size.
        assert_eq!(unsafe { (self.1.build_chess_into)(self.0, chess, null_mut()) }, 0);
    }

    pub fn write(&self, notation: i32, buffer: &mut [u8]) -> usize {
        let (room, capacity, mut notes) = (buffer.as_mut_ptr(), buffer.len(), 0);
        // SAFETY: the position is live, the buffer comes with its length, and the rest may be NULL.
        let length = unsafe {
            (self.1.write)(self.0, notation, null_mut(), room, capacity, &mut notes, null_mut())
        };
        assert!(length > 0);
        length
    }

    pub fn check_game(&self, game: &CStr) {
        // SAFETY: the position is live, and the name is terminated.
        let status =
            unsafe { (self.1.check_game)(self.0, game.as_ptr(), null_mut(), 0, null_mut()) };
        assert_eq!(status, 0);
    }

    pub fn serialize(&self, buffer: &mut [u8]) -> usize {
        // SAFETY: the position is live, and the buffer comes with its length.
        unsafe { (self.1.serialize)(self.0, buffer.as_mut_ptr(), buffer.len()) }
    }
}

impl Drop for Position<'_> {
    fn drop(&mut self) {
        // SAFETY: the position is live, and is not used again.
        unsafe { (self.1.free)(self.0) }
    }
}
