//! A CSV file from sigrok or Saleae Logic, through to the report.

#![no_main]

const HEADERS: [&str; 3] = [
    "Time [s],vdd,video\n",
    "; Channels (2/2): vdd, video\n; Samplerate: 10 Hz\nlogic,logic\n",
    "; Channels (2/2): vdd, video\n; Samplerate: 3 kHz\nTime,vdd,video\n",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz::capture(bytes, &HEADERS));
