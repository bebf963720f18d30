using System.Numerics;

namespace LimsConformity.Decisions.Numbers;

/// <summary>
/// An exact quotient, for sums whose terms no decimal can hold, such as 0.45/3 + 1/7. It is in lowest terms.
/// </summary>
internal sealed record Fraction : IComparable<Fraction>
{
    private const int SignificantDigits = 12;

    private readonly BigInteger numerator;
    private readonly BigInteger denominator;

    private Fraction(BigInteger numerator, BigInteger denominator)
    {
        BigInteger common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        (this.numerator, this.denominator) = (numerator / common, denominator / common);
    }

    public static Fraction Zero { get; } = new(0, 1);

    public static Fraction One { get; } = new(1, 1);

    public int Sign => numerator.Sign;

    public static implicit operator Fraction(ExactDecimal number) =>
        new(number.Mantissa, BigInteger.Pow(10, number.Value.Scale));

    public static Fraction operator +(Fraction left, Fraction right) =>
        new(
            (left.numerator * right.denominator) + (right.numerator * left.denominator),
            left.denominator * right.denominator
        );

    public static Fraction operator *(Fraction left, Fraction right) =>
        new(left.numerator * right.numerator, left.denominator * right.denominator);

    public static Fraction operator /(Fraction left, Fraction right) =>
        new(left.numerator * right.denominator, left.denominator * right.numerator);

    public static Fraction PowerOfTen(int power) =>
        power < 0 ? new(1, BigInteger.Pow(10, -power)) : new(BigInteger.Pow(10, power), 1);

    public static Fraction Sum(IEnumerable<Fraction> terms) => terms.Aggregate(Zero, (sum, term) => sum + term);

    public int CompareTo(Fraction? other) => (numerator * other!.denominator).CompareTo(other.numerator * denominator);

    /// <summary>To 12 significant digits, a half to the even one, and without trailing zeros.</summary>
    /// <exception cref="InexactException">The result is too large or too small to be held.</exception>
    public ExactDecimal Rounded()
    {
        if (Sign == 0)
            return 0;

        var size = new Fraction(BigInteger.Abs(numerator), denominator);
        int scale = SignificantDigits - 1 - size.LeadingPlace();
        Fraction scaled = size * PowerOfTen(scale);
        var (digits, rest) = BigInteger.DivRem(scaled.numerator, scaled.denominator);
        int half = (rest * 2).CompareTo(scaled.denominator);
        if (half > 0 || (half == 0 && !digits.IsEven))
            digits++;
        return ExactDecimal.TryCreate(digits * Sign, scale)?.Trimmed() ?? throw new InexactException();
    }

    /// <summary>Its 17 leading digits, whatever the size of its numerator and denominator.</summary>
    public double ToDouble()
    {
        if (Sign == 0)
            return 0;

        int scale = 17 - new Fraction(BigInteger.Abs(numerator), denominator).LeadingPlace();
        Fraction scaled = this * PowerOfTen(scale);
        return (double)(scaled.numerator / scaled.denominator) / Math.Pow(10, scale);
    }

    /// <summary>
    /// The power of ten of a positive fraction's first digit. The logarithm may be off by one beside a power.
    /// </summary>
    private int LeadingPlace()
    {
        int guess = (int)Math.Floor(BigInteger.Log10(numerator) - BigInteger.Log10(denominator));
        return Enumerable.Range(guess - 1, 3).Last(place => CompareTo(PowerOfTen(place)) >= 0);
    }
}
