//! The compiled part of the Python package. It only translates: the library does all the reading.

mod arrays;
mod arrow;
mod batch;
mod calls;
mod chunk;
mod classes;
mod fault;
mod options;
mod position;
mod reading;
mod values;

#[pyo3::pymodule]
mod _feen {
    #[pymodule_export]
    use crate::batch::Batch;
    #[pymodule_export]
    use crate::calls::{
        check_game, check_text, convert, detect, pack, parse, read, read_chess, read_prefix,
        repair, unpack, validate, write,
    };
    #[pymodule_export]
    use crate::chunk::{Column, Rows};
    #[pymodule_export]
    use crate::position::Position;
    #[pymodule_export]
    use crate::reading::Reading;

    #[pymodule_export]
    #[expect(non_upper_case_globals)]
    const __version__: &str = env!("CARGO_PKG_VERSION");
}
