using System.Globalization;
using System.Numerics;

namespace LimsConformity.Decisions.Numbers;

/// <summary>
/// A decimal number that is never rounded silently. Its range is that of <see cref="decimal"/>, and its default is 0.
/// 1.50 equals 1.5, yet each prints as it was typed. Arithmetic whose exact result does not fit throws
/// <see cref="InexactException"/>.
/// </summary>
internal readonly record struct ExactDecimal(decimal Value)
{
    public const int MaxScale = 28;
    private static readonly BigInteger MaxMantissa = new(decimal.MaxValue);

    public int Sign => Math.Sign(Value);

    public ExactDecimal Magnitude => new(Math.Abs(Value));

    public BigInteger Mantissa
    {
        get
        {
            Span<int> bits = stackalloc int[4];
            decimal.GetBits(Value, bits);
            BigInteger magnitude = new UInt128((uint)bits[2], ((ulong)(uint)bits[1] << 32) | (uint)bits[0]);
            return Value < 0 ? -magnitude : magnitude;
        }
    }

    public static implicit operator ExactDecimal(int value) => new(value);

    public static ExactDecimal operator -(ExactDecimal value) => new(-value.Value);

    public static ExactDecimal operator -(ExactDecimal left, ExactDecimal right) => left + -right;

    public static ExactDecimal operator +(ExactDecimal left, ExactDecimal right)
    {
        int scale = Math.Max(left.Value.Scale, right.Value.Scale);
        return IsSmall(left) && IsSmall(right) && left.Value + right.Value is var sum && sum.Scale == scale
            ? new(sum)
            : Exactly(left.MantissaAt(scale) + right.MantissaAt(scale), scale);
    }

    public static ExactDecimal operator *(ExactDecimal left, ExactDecimal right)
    {
        int scale = left.Value.Scale + right.Value.Scale;
        return IsSmall(left) && IsSmall(right) && left.Value * right.Value is var product && product.Scale == scale
            ? new(product)
            : Exactly(left.Mantissa * right.Mantissa, scale);
    }

    public static bool operator <(ExactDecimal left, ExactDecimal right) => left.Value < right.Value;

    public static bool operator >(ExactDecimal left, ExactDecimal right) => left.Value > right.Value;

    public static bool operator <=(ExactDecimal left, ExactDecimal right) => left.Value <= right.Value;

    public static bool operator >=(ExactDecimal left, ExactDecimal right) => left.Value >= right.Value;

    /// <summary>
    /// <paramref name="mantissa"/> × 10^−<paramref name="scale"/>, or null if that cannot be held exactly.
    /// </summary>
    public static ExactDecimal? TryCreate(BigInteger mantissa, int scale)
    {
        if (scale < 0)
            (mantissa, scale) = (mantissa * BigInteger.Pow(10, -scale), 0);

        while (scale > MaxScale || BigInteger.Abs(mantissa) > MaxMantissa)
        {
            if (scale == 0 || !(mantissa % 10).IsZero)
                return null;
            (mantissa, scale) = (mantissa / 10, scale - 1);
        }

        var bits = (UInt128)BigInteger.Abs(mantissa);
        return new(
            new decimal(
                (int)(uint)bits,
                (int)(uint)(bits >> 32),
                (int)(uint)(bits >> 64),
                mantissa.Sign < 0,
                (byte)scale
            )
        );
    }

    /// <summary>
    /// The one place where a binary result becomes a decimal: to 12 significant digits, as the rules prescribe.
    /// </summary>
    /// <param name="value">The result.</param>
    /// <param name="finestPlace">
    /// The power of ten below which digits are dropped, rounding toward positive infinity.
    /// </param>
    public static ExactDecimal FromComputed(double value, int finestPlace = short.MinValue)
    {
        string text = double.IsFinite(value)
            ? value.ToString("E11", CultureInfo.InvariantCulture)
            : throw new InexactException();
        int place = DecimalText.LastPlace(text);
        int dropped = Math.Max(0, finestPlace - place);
        long digits = long.Parse(
            text[..text.IndexOf('E', StringComparison.Ordinal)].Replace(".", "", StringComparison.Ordinal),
            CultureInfo.InvariantCulture
        );
        var (kept, rest) = BigInteger.DivRem(digits, BigInteger.Pow(10, dropped));
        return Exactly(rest > 0 ? kept + 1 : kept, -(place + dropped)).Trimmed();
    }

    /// <summary>Multiplies by 10^<paramref name="power"/> by moving the point, so the typed digits survive.</summary>
    public ExactDecimal Shift(int power) => power == 0 ? this : Exactly(Mantissa, Value.Scale - power);

    /// <summary>The same number without trailing zeros, for figures that were computed rather than typed.</summary>
    public ExactDecimal Trimmed()
    {
        decimal value = Value;
        while (value.Scale > 0 && decimal.Round(value, value.Scale - 1) is var shorter && shorter == value)
            value = shorter;
        return new(value);
    }

    /// <summary>Rounds to the digit worth 10^<paramref name="place"/>.</summary>
    public ExactDecimal RoundedTo(int place, MidpointRounding mode) =>
        place <= 0
            ? new(decimal.Round(Value, Math.Min(-place, MaxScale), mode))
            : new ExactDecimal(decimal.Round(Shift(-place).Value, 0, mode)).Shift(place);

    /// <summary>
    /// This minus <paramref name="origin"/>, subtracted before the conversion so that a large offset costs no digits.
    /// </summary>
    public double DistanceFrom(ExactDecimal origin) =>
        Sign * origin.Sign < 0 ? ToDouble() - origin.ToDouble() : (double)(Value - origin.Value);

    public double ToDouble() => (double)Value;

    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);

    /// <summary>
    /// Sums and products of such numbers cannot overflow, so a loss of digits shows in the scale alone.
    /// </summary>
    private static bool IsSmall(ExactDecimal number) => Math.Abs(number.Value) < 100_000_000_000_000m;

    private static ExactDecimal Exactly(BigInteger mantissa, int scale) =>
        TryCreate(mantissa, scale) ?? throw new InexactException();

    private BigInteger MantissaAt(int scale) => Mantissa * BigInteger.Pow(10, scale - Value.Scale);
}
