//! What takes the place of Rust's runtime: C's allocator, and `abort`.

use core::alloc::{GlobalAlloc, Layout};
use core::ffi::c_void;
use core::ptr::null_mut;

#[cfg_attr(unix, link(name = "c"))]
#[cfg_attr(windows, link(name = "msvcrt"))]
unsafe extern "C" {
    safe fn malloc(size: usize) -> *mut c_void;
    fn realloc(pointer: *mut c_void, size: usize) -> *mut c_void;
    fn free(pointer: *mut c_void);
    safe fn abort() -> !;
}

struct Malloc;

#[global_allocator]
static ALLOCATOR: Malloc = Malloc;

// SAFETY: C aligns a block for every basic type that fits in it. The library asks for no more, and a
// request that did would fail.
unsafe impl GlobalAlloc for Malloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let is_basic = layout.align() <= align_of::<u64>();
        if is_basic { malloc(layout.pad_to_align().size()).cast() } else { null_mut() }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller has the pointer from this allocator.
        unsafe { realloc(pointer.cast(), size.next_multiple_of(layout.align())).cast() }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, _: Layout) {
        // SAFETY: the caller has the pointer from this allocator.
        unsafe { free(pointer.cast()) }
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    abort()
}

// Rust ships `alloc` compiled for unwinding, so it names these two, though nothing can unwind. They are
// local to the one object that LTO makes: a global `_Unwind_Resume` would replace that of a C++ program.
#[cfg(target_os = "linux")]
core::arch::global_asm!(".set rust_eh_personality, {0}", ".set _Unwind_Resume, {0}", sym unwind);

#[cfg(target_os = "linux")]
extern "C" fn unwind() -> ! {
    abort()
}
