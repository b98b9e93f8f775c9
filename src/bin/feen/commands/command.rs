use crate::output::{Output, Refusal, Settings};
use crate::records::Record;

pub type Work<'a> = Box<dyn Fn(&Record<'_>, &mut Output) -> Result<(), Refusal> + Sync + 'a>;

pub trait Command {
    fn settings(&self) -> Settings;
    fn work(&self) -> Work<'_>;
}
