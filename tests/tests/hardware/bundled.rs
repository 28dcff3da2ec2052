//! Each bundled panel's derived type against its own spec.

use panels::power::Sequenced;

use crate::scenario::Ruled;

#[test]
fn each_type_says_what_its_spec_says() {
    fn test<P: Ruled<N>, const N: usize>(name: &str) {
        let panel = tests::panel(name);
        assert_eq!(
            (P::VENDOR, P::MODEL, P::RESOLUTION, P::INTERFACE),
            (&*panel.vendor, &*panel.model, panel.resolution, panel.interface)
        );
        let modes: Vec<_> =
            panel.modes.iter().map(|mode| (mode.name.as_str(), mode.limits)).collect();
        assert_eq!(P::MODES, modes, "{name}");
        let acts = panel.schedule.acts.iter().filter(|act| !act.is_awaited());
        assert_eq!(
            P::Act::ALL.iter().map(|act| act.name()).collect::<Vec<_>>(),
            acts.map(|act| act.event.to_string()).collect::<Vec<_>>(),
            "{name}"
        );
    }
    each_bundled!(test);
}
