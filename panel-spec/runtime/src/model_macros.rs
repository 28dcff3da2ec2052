//! What the generated code calls to make a panel a `Model`. A `cfg` there would test the features of
//! the user's crate.

/// Neither crate has a colour of 30 bits.
#[doc(hidden)]
#[macro_export]
macro_rules! __model {
    ($panel:ty, Rgb565) => { $crate::__model!($panel, as Rgb565); };
    ($panel:ty, Six) => { $crate::__model!($panel, as Rgb666); };
    ($panel:ty, Eight) => { $crate::__model!($panel, as Rgb888); };
    ($panel:ty, Ten) => {};
    ($panel:ty, as $color:ident) => {
        $crate::__mipidsi!($panel, $color);
        $crate::__lcd_async!($panel, $color);
    };
}

#[cfg(feature = "mipidsi")]
#[doc(hidden)]
#[macro_export]
macro_rules! __mipidsi {
    ($panel:ty, $color:ident) => {
        $crate::__impl_model!($panel, $color, mipidsi, embedded_hal);
    };
}

#[cfg(not(feature = "mipidsi"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __mipidsi {
    ($($ignored:tt)*) => {};
}

#[cfg(feature = "lcd-async")]
#[doc(hidden)]
#[macro_export]
macro_rules! __lcd_async {
    ($panel:ty, $color:ident) => {
        $crate::__impl_model!($panel, $color, lcd_async, embedded_hal_async, async await);
    };
}

#[cfg(not(feature = "lcd-async"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __lcd_async {
    ($($ignored:tt)*) => {};
}

/// Every path is whole, since any name that it imported could be the panel's.
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_model {
    ($panel:ty, $color:ident, $library:ident, $hal:ident $(, $async:tt $await:tt)?) => {
        impl $crate::__private::$library::models::Model for $panel {
            type ColorFormat = $crate::__private::pixelcolor::$color;
            const FRAMEBUFFER_SIZE: (u16, u16) = <Self as $crate::__private::Facts>::RAM;
            const RESET_DURATION: u32 = <Self as $crate::__private::Facts>::RESET_US;

            #[inline(always)]
            $($async)? fn init<D: $crate::$hal::delay::DelayNs, DI: $crate::__private::$library::interface::Interface>(
                &mut self,
                di: &mut DI,
                delay: &mut D,
                options: &$crate::__private::$library::options::ModelOptions,
            ) -> ::core::result::Result<
                $crate::__private::$library::dcs::SetAddressMode,
                $crate::__private::$library::models::ModelInitError<DI::Error>,
            > {
                $crate::drawing::$library::__init::<Self, _>(di, delay, options)$(.$await)?
            }

            $($async)? fn update_options<DI: $crate::__private::$library::interface::Interface>(
                &self,
                di: &mut DI,
                options: &$crate::__private::$library::options::ModelOptions,
            ) -> ::core::result::Result<(), DI::Error> {
                $crate::drawing::$library::__orient::<Self, _>(di, options)$(.$await)?
            }

            $($async)? fn sleep<DI: $crate::__private::$library::interface::Interface, D: $crate::$hal::delay::DelayNs>(
                di: &mut DI,
                delay: &mut D,
            ) -> ::core::result::Result<(), DI::Error> {
                let (code, after) = ($crate::commands::dcs::SLPIN, <Self as $crate::commands::Commanded>::AFTER_SLEEP);
                $crate::drawing::$library::__turn::<Self, _>(di, delay, code, after.0)$(.$await)?
            }

            $($async)? fn wake<DI: $crate::__private::$library::interface::Interface, D: $crate::$hal::delay::DelayNs>(
                di: &mut DI,
                delay: &mut D,
            ) -> ::core::result::Result<(), DI::Error> {
                let (code, after) = ($crate::commands::dcs::SLPOUT, <Self as $crate::commands::Commanded>::AFTER_SLEEP);
                $crate::drawing::$library::__turn::<Self, _>(di, delay, code, after.0)$(.$await)?
            }
        }
    };
}
