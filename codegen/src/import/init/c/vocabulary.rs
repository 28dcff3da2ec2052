//! The names whose meaning is known without a definition.

use crate::import::init::list::Unit;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Call {
    /// `(command)` or `(command, pointer, length)`, perhaps after a handle.
    Command,
    /// `(byte)` or `(pointer, length)`, perhaps after a handle.
    Data,
    /// `(handle, command, pointer, length)`.
    Buffer,
    /// `(handle, command, parameters...)`.
    Sequence,
    /// `(handle, bytes...)`.
    GenericSequence,
    Wait(Unit),
    /// `(least, most)`, in microseconds.
    WaitRange,
    /// A delay whose name has no unit.
    Delay,
    /// FreeRTOS's, whose argument is converted from milliseconds.
    Ticks,
    /// Sets or sets up the pin that its first arguments name.
    Pin,
    /// Checks the result of the call in its first argument.
    Check,
    /// Logs, or holds the bus.
    Nothing,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pin {
    Reset,
    Backlight,
    ChipSelect,
}

impl Call {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "esp_lcd_panel_io_tx_param" | "mipi_dsi_dcs_write" => Self::Buffer,
            "mipi_dbi_command" | "mipi_dsi_dcs_write_seq" | "mipi_dsi_dcs_write_seq_multi" => {
                Self::Sequence
            }
            "mipi_dsi_generic_write_seq" | "mipi_dsi_generic_write_seq_multi" => {
                Self::GenericSequence
            }
            "HAL_Delay" => Self::Wait(Unit::Ms),
            "usleep_range" => Self::WaitRange,
            "vTaskDelay" => Self::Ticks,
            "digitalWrite"
            | "pinMode"
            | "gpio_set_level"
            | "gpio_put"
            | "gpio_set_value"
            | "gpiod_set_value"
            | "gpiod_set_value_cansleep"
            | "HAL_GPIO_WritePin"
            | "GPIO_SetBits"
            | "GPIO_ResetBits"
            | "DEV_Digital_Write" => Self::Pin,
            "ESP_ERROR_CHECK" | "ESP_RETURN_ON_ERROR" | "ESP_GOTO_ON_ERROR" => Self::Check,
            "begin_tft_write" | "end_tft_write" | "startWrite" | "endWrite" | "beginWrite"
            | "printf" | "printk" | "pr_info" | "pr_debug" | "dev_dbg" | "dev_info"
            | "ESP_LOGE" | "ESP_LOGW" | "ESP_LOGI" | "ESP_LOGD" | "ESP_LOGV" => Self::Nothing,
            _ => return Self::by_ending(&words(name)),
        })
    }

    /// Vendors put their own prefix before a few verbs and nouns.
    fn by_ending(words: &[String]) -> Option<Self> {
        // They may send something else: a read, a touch controller's register, a wider word.
        const OTHER: [&str; 9] = ["read", "rd", "i2c", "iic", "touch", "tp", "uart", "16", "32"];
        const VERBS: [&str; 5] = ["write", "wr", "w", "send", "tx"];
        const COMMANDS: [&str; 6] = ["command", "comm", "cmd", "com", "reg", "index"];
        const DATA: [&str; 5] = ["data", "dat", "parameter", "param", "para"];
        if words.iter().any(|word| OTHER.contains(&&**word)) {
            return None;
        }
        (words.len().saturating_sub(4)..words.len()).find_map(|start| {
            let ending = words[start..].concat();
            let bare = ["8bit", "8", "byte"]
                .iter()
                .find_map(|width| ending.strip_suffix(width))
                .unwrap_or(&ending);
            let writes = |nouns: &[&str]| {
                let mut rests = VERBS
                    .iter()
                    .filter_map(|verb| bare.strip_prefix(verb).or(bare.strip_suffix(verb)));
                rests.any(|rest| nouns.contains(&rest))
            };
            Some(match &*ending {
                "delayms" | "delaynms" | "mdelay" | "msleep" | "sleepms" | "waitms" | "msdelay" => {
                    Self::Wait(Unit::Ms)
                }
                "delayus" | "delaynus" | "udelay" | "usleep" | "sleepus" | "waitus" | "usdelay"
                | "delaymicroseconds" => Self::Wait(Unit::Us),
                // With a prefix it may count ticks, as `osDelay` does.
                "delay" if start == 0 || words[..start] == ["lcd"] => Self::Delay,
                _ if writes(&COMMANDS) => Self::Command,
                _ if writes(&DATA) => Self::Data,
                _ => return None,
            })
        })
    }

    pub fn is_write(self) -> bool {
        self.is_command() || self == Self::Data
    }

    pub fn is_command(self) -> bool {
        matches!(self, Self::Command | Self::Buffer | Self::Sequence | Self::GenericSequence)
    }
}

impl Pin {
    /// The pin that a name such as `TFT_RST` stands for.
    pub fn named(name: &str) -> Option<Self> {
        let words = words(name);
        let has = |any: &[&str]| words.iter().any(|word| any.contains(&&**word));
        match () {
            // The first is a level in ST's HAL.
            () if name == "GPIO_PIN_RESET"
                || has(&["touch", "tp", "ctp", "sw", "soft", "software"]) =>
            {
                None
            }
            () if has(&["bl", "blk", "backlight"]) => Some(Self::Backlight),
            () if has(&["cs", "csx"]) => Some(Self::ChipSelect),
            () if has(&["dc", "rs", "dcx", "wr", "rd", "sda", "scl", "sck", "sclk", "mosi"]) => {
                None
            }
            () if has(&["rst", "res", "resx", "reset", "nrst"]) => Some(Self::Reset),
            () => None,
        }
    }

    /// The pin that a name such as `LCD_RES_Clr` sets. `LCD_Reset` could be a command.
    pub fn set_by(name: &str) -> Option<Self> {
        const LEVELS: [&str; 11] =
            ["set", "clr", "clear", "high", "low", "h", "l", "0", "1", "on", "off"];
        Self::named(name)
            .filter(|_| words(name).last().is_some_and(|last| LEVELS.contains(&&**last)))
    }
}

/// `LCD_WriteData8` is lcd, write, data and 8.
fn words(name: &str) -> Vec<String> {
    let (mut words, mut before) = (Vec::<String>::new(), '_');
    for c in name.chars() {
        let is_i2c = matches!((before, c), ('i' | 'I', '2') | ('2', 'c' | 'C'));
        let is_new = before == '_'
            || (before.is_ascii_lowercase() && c.is_ascii_uppercase())
            || (before.is_ascii_digit() != c.is_ascii_digit() && !is_i2c);
        match words.last_mut() {
            _ if c == '_' => {}
            Some(word) if !is_new => word.push(c.to_ascii_lowercase()),
            _ => words.push(c.to_ascii_lowercase().to_string()),
        }
        before = c;
    }
    words
}

/// The standard's commands, with their names in Linux's `mipi_display.h` and in ESP-IDF's
/// `esp_lcd_panel_commands.h`.
const STANDARD: [(u8, &str, &str); 28] = [
    (0x00, "NOP", "NOP"),
    (0x01, "SOFT_RESET", "SWRESET"),
    (0x10, "ENTER_SLEEP_MODE", "SLPIN"),
    (0x11, "EXIT_SLEEP_MODE", "SLPOUT"),
    (0x12, "ENTER_PARTIAL_MODE", "PTLON"),
    (0x13, "ENTER_NORMAL_MODE", "NORON"),
    (0x20, "EXIT_INVERT_MODE", "INVOFF"),
    (0x21, "ENTER_INVERT_MODE", "INVON"),
    (0x26, "SET_GAMMA_CURVE", "GAMSET"),
    (0x28, "SET_DISPLAY_OFF", "DISPOFF"),
    (0x29, "SET_DISPLAY_ON", "DISPON"),
    (0x2A, "SET_COLUMN_ADDRESS", "CASET"),
    (0x2B, "SET_PAGE_ADDRESS", "RASET"),
    (0x2C, "WRITE_MEMORY_START", "RAMWR"),
    (0x30, "SET_PARTIAL_ROWS", "PTLAR"),
    (0x33, "SET_SCROLL_AREA", "VSCRDEF"),
    (0x34, "SET_TEAR_OFF", "TEOFF"),
    (0x35, "SET_TEAR_ON", "TEON"),
    (0x36, "SET_ADDRESS_MODE", "MADCTL"),
    (0x37, "SET_SCROLL_START", "VSCSAD"),
    (0x38, "EXIT_IDLE_MODE", "IDMOFF"),
    (0x39, "ENTER_IDLE_MODE", "IDMON"),
    (0x3A, "SET_PIXEL_FORMAT", "COLMOD"),
    (0x3C, "WRITE_MEMORY_CONTINUE", "RAMWRC"),
    (0x44, "SET_TEAR_SCANLINE", "STE"),
    (0x51, "SET_DISPLAY_BRIGHTNESS", "WRDISBV"),
    (0x53, "WRITE_CONTROL_DISPLAY", ""),
    (0x55, "WRITE_POWER_SAVE", ""),
];

pub fn constant(name: &str) -> Option<u8> {
    let (linux, esp) = (name.strip_prefix("MIPI_DCS_"), name.strip_prefix("LCD_CMD_"));
    match name {
        "false" | "ESP_OK" => Some(0),
        "true" => Some(1),
        "LCD_CMD_" => None,
        _ => {
            STANDARD.iter().find(|row| linux == Some(row.1) || esp == Some(row.2)).map(|row| row.0)
        }
    }
}
