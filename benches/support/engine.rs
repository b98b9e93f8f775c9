//! The engine calls of `libfeen.so`, as a C program sees them.

#![allow(unsafe_code)]

use std::ffi::{CStr, c_void};
use std::ptr::{null, null_mut};

use feen::Notation;

/// Room for any of the three views, whose first word is its size.
pub type View = [usize; 18];

/// A `feen_options`, whose first word is its size and whose second is the game.
type Options = [usize; 10];

type Parse = unsafe extern "C" fn(
    *const u8,
    usize,
    *const Options,
    *mut View,
    *mut [u32; 2],
    *mut usize,
    *mut c_void,
) -> i32;
type Serialize =
    unsafe extern "C" fn(*const View, i32, *const Options, *mut u8, usize, *mut c_void) -> usize;

/// One game's two calls.
pub struct Engine {
    parse: Parse,
    serialize: Serialize,
    size: usize,
    options: Option<Options>,
}

impl Engine {
    /// `size` is that of the view's struct. With no `game`, the options are NULL.
    pub fn of(
        library: &'static libloading::Library,
        view: &str,
        size: usize,
        game: Option<&'static CStr>,
    ) -> Self {
        let mut options = Options::default();
        options[..2].copy_from_slice(&[
            size_of::<Options>(),
            game.map_or(0, |game| game.as_ptr().expose_provenance()),
        ]);
        // SAFETY: it is our own library, and the signatures are those of its header.
        unsafe {
            let parse = *library.get(&*format!("feen_parse_{view}")).expect("it is exported");
            let serialize =
                *library.get(&*format!("feen_serialize_{view}")).expect("it is exported");
            Self { parse, serialize, size, options: game.map(|_| options) }
        }
    }

    fn options(&self) -> *const Options {
        self.options.as_ref().map_or(null(), |options| options)
    }

    pub fn parse(&self, text: &str) -> View {
        let (mut view, mut clocks) = (View::default(), [0; 2]);
        view[0] = self.size;
        // SAFETY: the text comes with its length, the view has its size, and the rest may be NULL.
        let status = unsafe {
            (self.parse)(
                text.as_ptr(),
                text.len(),
                self.options(),
                &mut view,
                &mut clocks,
                null_mut(),
                null_mut(),
            )
        };
        assert_eq!(status, 0, "{text}");
        view
    }

    pub fn serialize(&self, view: &View, to: Notation, buffer: &mut [u8]) -> usize {
        // SAFETY: the view has its size, the buffer comes with its length, and the rest may be NULL.
        let length = unsafe {
            (self.serialize)(
                view,
                to.number(),
                self.options(),
                buffer.as_mut_ptr(),
                buffer.len(),
                null_mut(),
            )
        };
        assert!(length > 0);
        length
    }
}
