//! Items and servers as distinct types, so that a swapped index cannot be written.

use std::fmt;

/// A position in a code: an index from 0 inside the program, a number from 1 outside it.
pub trait Index: Copy + Ord + fmt::Debug + fmt::Display {
    /// "item" or "server", for messages.
    const NOUN: &'static str;
    /// The position with this index.
    fn from_index(index: usize) -> Self;
    /// Counted from 0.
    fn index(self) -> usize;
}

macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident, $noun:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $name {
            /// From its index, counted from 0. An index too large for 32 bits does not wrap: it stays past any code.
            #[inline]
            pub const fn from_index(index: usize) -> Self {
                Self(if index < u32::MAX as usize { index as u32 } else { u32::MAX - 1 })
            }

            /// Counted from 0.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }

            /// Counted from 1, as people and other programs see it.
            #[inline]
            pub const fn number(self) -> usize {
                self.index() + 1
            }
        }

        impl Index for $name {
            const NOUN: &'static str = $noun;

            #[inline]
            fn from_index(index: usize) -> Self {
                Self::from_index(index)
            }

            #[inline]
            fn index(self) -> usize {
                self.index()
            }
        }

        /// Shows the number, counted from 1.
        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
                self.number().fmt(f)
            }
        }
    };
}

index_type!(
    /// A column of the matrix: a block or line of the design.
    Item,
    "item"
);
index_type!(
    /// A row of the matrix: a point of the design.
    Server,
    "server"
);
