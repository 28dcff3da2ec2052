use super::{Error, Map, Register};
use crate::time::{Clock, Instant};
use crate::units::Micros;

/// What the driver remembers between commands.
pub(crate) struct Tracking<M: Map> {
    pub(super) known: M::Known,
    last: LastCommand,
    ended: M::Stamp,
}

/// Apart from its time, so that it packs beside the other bytes.
#[derive(Clone, Copy)]
enum LastCommand {
    None,
    Ended,
    /// Its future may have been dropped.
    #[cfg(feature = "async")]
    Begun,
}

impl<M: Map> Tracking<M> {
    /// A boot loader that left the panel on may have sent a command just now.
    #[inline(always)]
    pub(crate) fn new(is_adopted: bool, now: Instant) -> Self {
        let last = if is_adopted { LastCommand::Ended } else { LastCommand::None };
        let mut ended = M::Stamp::default();
        if let [ended] = ended.as_mut() {
            *ended = now.0;
        }
        Self { known: M::NOTHING_KNOWN, last, ended }
    }

    /// The panel has been off.
    #[inline(always)]
    pub(crate) fn reset(&mut self) {
        self.known = M::AFTER_POWER_UP;
    }

    /// Refuses a register whose `requires` isn't known to hold.
    #[inline(always)]
    pub(super) fn check<R: Register<Map = M>, E>(&self) -> Result<(), Error<E>> {
        R::unmet(&self.known).map_or(Ok(()), |condition| Err(Error::Requires(condition)))
    }

    /// What remains of the gap. If the clock has wrapped or stepped back since, that is all of it.
    #[inline(always)]
    pub(super) fn pause<C: Clock>(&self, clock: &C) -> Option<Micros> {
        let gap = M::COMMAND_GAP?.0.saturating_add(1);
        let passed = match self.last {
            LastCommand::None => return None,
            LastCommand::Ended => {
                let (now, ended) = (Instant::read(clock), Instant(*self.ended.as_ref().first()?));
                if now.follows(ended) { now.since(ended).0.saturating_sub(C::TICK.0) } else { 0 }
            }
            #[cfg(feature = "async")]
            LastCommand::Begun => 0,
        };
        (passed < gap).then(|| Micros(gap - passed))
    }

    #[cfg(feature = "async")]
    pub(super) fn begin(&mut self) {
        self.last = LastCommand::Begun;
    }

    #[inline(always)]
    pub(super) fn end(&mut self, clock: &impl Clock) {
        if let [ended] = self.ended.as_mut() {
            (self.last, *ended) = (LastCommand::Ended, Instant::read(clock).0);
        }
    }
}
