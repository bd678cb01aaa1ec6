using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace HxPlugins.Hosting.Results;

/// <summary>
/// Writes the same text as <see cref="double.ToString()"/> in the invariant culture, several times faster: formatting is most of
/// the time of a sweep. The digits are found by Giulietti's Schubfach method (2020), for the magnitudes that results have.
/// </summary>
internal static class ShortestDecimal
{
    /// <summary>The bytes that the destination must have, which is more than the text takes.</summary>
    public const int Room = 32;

    private const int Digits = 17;
    private const ulong HiddenBit = 1UL << 52;
    private const ulong EightZeros = 0x3030303030303030;

    // The smallest magnitude taken here needs 5^25, which fits a word and so is exact.
    private static ReadOnlySpan<ulong> PowersOfFive =>
    [
        1, 5, 25, 125, 625, 3125, 15625, 78125, 390625, 1953125, 9765625, 48828125, 244140625, 1220703125,
        6103515625, 30517578125, 152587890625, 762939453125, 3814697265625, 19073486328125, 95367431640625,
        476837158203125, 2384185791015625, 11920928955078125, 59604644775390625, 298023223876953125,
    ];

    /// <summary>Returns the length of the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)] // a job may well be over before the runtime would get round to it
    public static int Write(double value, Span<byte> text)
    {
        if (value is not (>= 1e-9 and < 1e15))
        {
            value.TryFormat(text, out int length, default, CultureInfo.InvariantCulture);
            return length;
        }

        ulong digits = FindDigits(BitConverter.DoubleToUInt64Bits(value), out int exponent);
        ulong isShort = Bit(digits < 10_000_000_000_000_000);
        digits += isShort * 9 * digits;
        int beforePoint = exponent + Digits - (int)isShort;
        if (beforePoint < -3)
        {
            return WriteScientific(digits, beforePoint - 1, text);
        }

        if (beforePoint <= 0)
        {
            BinaryPrimitives.WriteUInt64LittleEndian(text, EightZeros);
            text[1] = (byte)'.';
            return 2 - beforePoint + WriteDigits(digits, text[(2 - beforePoint)..]);
        }

        int significant = WriteDigits(digits, text[1..]);
        for (int i = 0; i < beforePoint; i++)
        {
            text[i] = text[i + 1];
        }

        text[beforePoint] = (byte)'.';
        return significant <= beforePoint ? beforePoint : significant + 1;
    }

    private static int WriteScientific(ulong digits, int exponent, Span<byte> text)
    {
        int significant = WriteDigits(digits, text[1..]);
        (text[0], text[1]) = (text[1], (byte)'.');
        int length = significant == 1 ? 1 : significant + 1;
        "E-0"u8.CopyTo(text[length..]);
        text[length + 3] = (byte)('0' - exponent);
        return length + 4;
    }

    /// <summary>
    /// The 16 or 17 digits, with as many trailing zeros as possible, for which digits x 10^exponent reads back as the value.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong FindDigits(ulong bits, out int exponent)
    {
        ulong significand = (bits & (HiddenBit - 1)) | HiddenBit;
        int binaryExponent = (int)(bits >> 52) - 1075;

        // Below a power of two the neighbouring double is half as far away.
        bool narrowBelow = significand == HiddenBit;
        exponent = ((binaryExponent * 1262611) - (narrowBelow ? 524031 : 0)) >> 22; // floor(log10(gap between doubles))
        int shift = binaryExponent + ((-exponent * 1741647) >> 19) + 1; // floor(log2(10^-exponent)) is the second term
        ulong power = PowersOfFive[-exponent] << BitOperations.LeadingZeroCount(PowersOfFive[-exponent]);

        // The value and the ends of the interval that rounds to it, in quarters of the last digit.
        ulong exclusive = significand & 1;
        ulong lower = Scale(power, ((4 * significand) - (narrowBelow ? 1UL : 2UL)) << shift) + exclusive;
        ulong middle = Scale(power, (4 * significand) << shift);
        ulong upper = Scale(power, ((4 * significand) + 2) << shift) - exclusive;

        ulong floor = middle / 4, floorOfTen = floor / 10 * 10;
        ulong nearest = (middle + 1 + (floor & 1)) / 4;
        nearest += Bit(4 * nearest < lower);

        // At most one multiple of ten is in the interval. Which case holds is a toss-up, so arithmetic is quicker than a branch.
        ulong tenBelow = Bit(lower <= 4 * floorOfTen), tenAbove = Bit(4 * (floorOfTen + 10) <= upper);
        return nearest + ((tenBelow | tenAbove) * (floorOfTen + (10 * tenAbove) - nearest));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Bit(bool condition) => Unsafe.BitCast<bool, byte>(condition);

    /// <summary>The top word of the product, made odd if anything was cut off so that comparisons stay exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Scale(ulong power, ulong factor) => Math.BigMul(power, factor, out ulong cutOff) | Bit(cutOff != 0);

    /// <summary>Writes 17 digits, and returns how many come before the trailing zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteDigits(ulong digits, Span<byte> text)
    {
        ulong firstNine = digits / 100_000_000;
        ulong middle = SpreadDigits(firstNine % 100_000_000), last = SpreadDigits(digits % 100_000_000);
        text[0] = (byte)('0' + (firstNine / 100_000_000));
        BinaryPrimitives.WriteUInt64LittleEndian(text[1..], middle | EightZeros);
        BinaryPrimitives.WriteUInt64LittleEndian(text[9..], last | EightZeros);
        return last != 0 ? Digits - (BitOperations.LeadingZeroCount(last) / 8) : 9 - (BitOperations.LeadingZeroCount(middle) / 8);
    }

    /// <summary>Eight digits, one to a byte with the first lowest, by halving three times within the word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong SpreadDigits(ulong number)
    {
        ulong fours = (number / 10_000) | ((number % 10_000) << 32);
        ulong hundreds = ((fours * 10486) >> 20) & 0x0000007F0000007F;
        ulong twos = hundreds | ((fours - (100 * hundreds)) << 16);
        ulong tens = ((twos * 103) >> 10) & 0x000F000F000F000F;
        return tens | ((twos - (10 * tens)) << 8);
    }
}
