using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Optimizer.Shared;

/// <summary>
/// Logarithm and exponential of vectors, good to a few units in the last place. Vector.Log and Vector.Exp cannot be
/// precompiled, and would run unoptimised for most of a short run. The engine's core compiles this file too.
/// A method that takes a vector by value cannot be precompiled either, nor can its caller, unless it is inlined.
/// </summary>
internal static class VectorMaths
{
    // ln 2 is split in two, so that a whole number times the first part is exact.
    private const double Ln2High = 0.6931471803691238;
    private const double Ln2Low = 1.9082149292705877e-10;
    private const double Log2OfE = 1.4426950408889634;

    private const int MantissaBits = 52;
    private const long ExponentBias = 1023;
    private const long BitsOfOne = 0x3FF0000000000000;
    private const long BitsOfRootOfHalf = 0x3FE6A09E667F3BCD;

    // Adding 1.5 × 2⁵² leaves a whole number in a double's lowest bits.
    private const double Shifter = 6755399441055744;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Log(Vector<double> x)
    {
        // x = 2^k × m with m between √½ and √2, and ln m = 2 artanh((m − 1) / (m + 1)).
        var bits = Vector.AsVectorInt64(x);
        var biased = (bits + new Vector<long>(BitsOfOne - BitsOfRootOfHalf)) >>> MantissaBits;
        var m = Vector.AsVectorDouble(bits - ((biased - new Vector<long>(ExponentBias)) << MantissaBits));
        var k = Vector.AsVectorDouble(biased + Vector.AsVectorInt64(Of(Shifter))) - Of(Shifter + ExponentBias);
        var s = (m - Of(1)) / (m + Of(1));
        var s2 = s * s;
        var s4 = s2 * s2;

        // Alternate terms are summed apart, so that the processor can work on both sums at once.
        var even = Horner(Of(2.0 / 19), s4, 2.0 / 15);
        even = Horner(even, s4, 2.0 / 11);
        even = Horner(even, s4, 2.0 / 7);
        even = Horner(even, s4, 2.0 / 3);
        var odd = Horner(Of(2.0 / 21), s4, 2.0 / 17);
        odd = Horner(odd, s4, 2.0 / 13);
        odd = Horner(odd, s4, 2.0 / 9);
        odd = Horner(odd, s4, 2.0 / 5);
        var series = s * Horner(MultiplyAdd(odd, s2, even), s2, 2);

        var result = MultiplyAdd(k, Of(Ln2High), MultiplyAdd(k, Of(Ln2Low), series));
        var isOrdinary = Vector.GreaterThan(x, Of(1e-307)) & Vector.LessThan(x, Of(1e308));
        return isOrdinary == Vector<long>.AllBitsSet ? result : Mended(result, x, isOrdinary, isLog: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Exp(Vector<double> x)
    {
        // x = k ln 2 + r with r at most ln 2 / 2, and exp r by its series.
        var shifted = MultiplyAdd(x, Of(Log2OfE), Of(Shifter));
        var k = shifted - Of(Shifter);
        var r = MultiplyAdd(k, Of(-Ln2Low), MultiplyAdd(k, Of(-Ln2High), x));
        var r2 = r * r;

        // The coefficients are one over the factorials from 2 to 13.
        var even = Horner(Of(1.0 / 479001600), r2, 1.0 / 3628800);
        even = Horner(even, r2, 1.0 / 40320);
        even = Horner(even, r2, 1.0 / 720);
        even = Horner(even, r2, 1.0 / 24);
        even = Horner(even, r2, 1.0 / 2);
        var odd = Horner(Of(1.0 / 6227020800), r2, 1.0 / 39916800);
        odd = Horner(odd, r2, 1.0 / 362880);
        odd = Horner(odd, r2, 1.0 / 5040);
        odd = Horner(odd, r2, 1.0 / 120);
        odd = Horner(odd, r2, 1.0 / 6);
        var series = MultiplyAdd(MultiplyAdd(odd, r, even), r2, r) + Of(1);

        // Adding k to the exponent's bits multiplies by 2^k.
        var exponentBits = Vector.AsVectorInt64(shifted) << MantissaBits;
        var result = Vector.AsVectorDouble(Vector.AsVectorInt64(series) + exponentBits);
        var isOrdinary = Vector.LessThan(Vector.Abs(x), Of(700));
        return isOrdinary == Vector<long>.AllBitsSet ? result : Mended(result, x, isOrdinary, isLog: false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Of(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Horner(Vector<double> sum, Vector<double> power, double coefficient) =>
        MultiplyAdd(sum, power, Of(coefficient));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> MultiplyAdd(Vector<double> a, Vector<double> b, Vector<double> c) =>
        Fma.IsSupported || AdvSimd.Arm64.IsSupported ? Vector.FusedMultiplyAdd(a, b, c) : (a * b) + c;

    // The copies keep the caller's vectors in registers.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Mended(Vector<double> result, Vector<double> x, Vector<long> isOrdinary, bool isLog)
    {
        var resultCopy = result;
        var xCopy = x;
        var isOrdinaryCopy = isOrdinary;
        Mend(ref resultCopy, in xCopy, in isOrdinaryCopy, isLog);
        return resultCopy;
    }

    /// <summary>Redoes only the extreme elements, so that the others do not depend on their neighbours.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Mend(ref Vector<double> result, in Vector<double> x, in Vector<long> isOrdinary, bool isLog)
    {
        for (int i = 0; i < Vector<double>.Count; i++)
        {
            if (isOrdinary[i] == 0)
                result = result.WithElement(i, isLog ? Math.Log(x[i]) : Math.Exp(x[i]));
        }
    }
}
