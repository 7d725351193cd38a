//! The expression of a computed number, such as `plane(3).k - 1`. Its arithmetic is exact.

use crate::{error::message, figure, names::Names, quantities};
use batch_codes::{Batch, Code, ranges};
use num_rational::Rational64;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, ToPrimitive};
use syn::{BinOp, Expr, ExprLit, Lit, Member};

const WORDS: [&str; 13] =
    ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];

const FORMS: &str = "An expression has whole numbers, \"lists\", names, calls, dots, brackets and + - * / only.";

enum Value {
    Number(Rational64),
    Text(String),
    Code(Code),
    Batch(Code, Batch),
}

/// The number as it stands in the page.
pub fn number(text: &str, names: &Names) -> Result<String, String> {
    match evaluate_text(text, names)? {
        Value::Number(number) => Ok(number.to_string()),
        Value::Text(text) => Ok(text),
        Value::Code(_) | Value::Batch(..) => Err(format!("“{text}” is not a number. Add one of its own, such as .n")),
    }
}

pub fn code(text: &str, names: &Names) -> Result<Code, String> {
    match evaluate_text(text, names)? {
        Value::Code(code) => Ok(code),
        _ => Err(format!("“{text}” is not a code.")),
    }
}

fn evaluate_text(text: &str, names: &Names) -> Result<Value, String> {
    evaluate(&syn::parse_str(text).map_err(|_| format!("“{text}” cannot be read. {FORMS}"))?, names)
}

fn evaluate(expression: &Expr, names: &Names) -> Result<Value, String> {
    match expression {
        Expr::Lit(ExprLit { lit: Lit::Int(digits), .. }) => whole(digits.base10_parse::<i64>().map_err(message)?),
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Ok(Value::Text(text.value())),
        Expr::Paren(inner) => evaluate(&inner.expr, names),
        Expr::Path(_) => names.code(&name(expression)?).map(Value::Code),
        Expr::Field(field) => match (evaluate(&field.base, names)?, &field.member) {
            (Value::Code(code), Member::Named(name)) => whole(quantities::of(&code, &name.to_string())?),
            (Value::Batch(code, batch), Member::Named(name)) => {
                whole(quantities::of_batch(&code, &batch, &name.to_string())?)
            }
            _ => Err("A dot stands between a code or a batch and the name of one of its numbers.".to_owned()),
        },
        Expr::Call(function) => {
            let arguments: Result<Vec<_>, _> = function.args.iter().map(|argument| evaluate(argument, names)).collect();
            call(&name(&function.func)?, &arguments?)
        }
        Expr::Binary(binary) => match (evaluate(&binary.left, names)?, evaluate(&binary.right, names)?) {
            (Value::Number(left), Value::Number(right)) => calculate(left, &binary.op, right).map(Value::Number),
            _ => Err("Only numbers can be added, subtracted, multiplied or divided.".to_owned()),
        },
        _ => Err(FORMS.to_owned()),
    }
}

fn calculate(left: Rational64, sign: &BinOp, right: Rational64) -> Result<Rational64, String> {
    let result = match sign {
        BinOp::Add(_) => left.checked_add(&right),
        BinOp::Sub(_) => left.checked_sub(&right),
        BinOp::Mul(_) => left.checked_mul(&right),
        BinOp::Div(_) => left.checked_div(&right),
        _ => return Err(FORMS.to_owned()),
    };
    Ok(result.ok_or("This divides by zero, or its result is too large.")?)
}

fn call(function: &str, arguments: &[Value]) -> Result<Value, String> {
    use Value::{Code, Number, Text};
    let built = |name: &str, q: &Rational64| figure::code(&[("construction", name), ("q", &q.to_string())]).map(Code);
    match (function, arguments) {
        ("plane", [Number(q)]) => built("affine", q),
        ("td", [Number(q)]) => built("td", q),
        ("built", [Text(name), Number(q)]) => built(name, q),
        ("batch", [Code(code), Text(items)]) => {
            Ok(Value::Batch(code.clone(), Batch::of(code, ranges::parse(items, code.n()).map_err(message)?)))
        }
        ("missing", [Code(code), Text(servers)]) => {
            whole(code.avoiding(&ranges::parse(servers, code.m()).map_err(message)?).count())
        }
        ("load", [Code(code), Text(servers)]) => {
            whole(quantities::load(code, &ranges::parse(servers, code.m()).map_err(message)?))
        }
        ("takes", [Code(code), Number(copies)]) => whole(quantities::takes(code, count(*copies)?)?),
        ("copies_of", [Code(code), Number(item)]) => whole(quantities::copies_of(code, count(*item)?)?),
        ("k_with_failures", [Code(code), Number(failures)]) => whole(quantities::k(code, count(*failures)?)?),
        ("words", [Number(number)]) => {
            let word = WORDS.get(count(*number)?).ok_or_else(|| format!("Words go up to twelve, not {number}."))?;
            Ok(Text((*word).to_owned()))
        }
        ("over", [Number(denominator), Number(number)]) => {
            let numerator = number.checked_mul(denominator).filter(Rational64::is_integer);
            let numerator = numerator.ok_or_else(|| format!("{number} cannot be written over {denominator}."))?;
            Ok(Text(format!("{numerator}/{denominator}")))
        }
        _ => Err(format!("No function “{function}” takes these arguments. docs/lecturers.md lists them all.")),
    }
}

fn name(expression: &Expr) -> Result<String, String> {
    let Expr::Path(name) = expression else { return Err(FORMS.to_owned()) };
    Ok(name.path.get_ident().ok_or(FORMS)?.to_string())
}

fn whole(number: impl ToPrimitive) -> Result<Value, String> {
    Ok(Value::Number(number.to_i64().ok_or("This number is too large to quote.")?.into()))
}

fn count(number: Rational64) -> Result<usize, String> {
    number.to_usize().filter(|_| number.is_integer()).ok_or_else(|| format!("{number} is not one of 0, 1, 2, …"))
}
