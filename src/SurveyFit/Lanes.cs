using System.Numerics;
using System.Runtime.CompilerServices;

namespace SurveyFit;

/// <summary>
/// exp and ln over a span, several values an instruction. <see cref="Vector{T}"/> takes whatever width the processor
/// has, and each value's result is the same wherever it stands in the span.
/// </summary>
internal static class Lanes
{
    private interface IFunction
    {
        static abstract Vector<double> Of(Vector<double> x);
    }

    public static void Exp(Span<double> values) => Apply<Exponential>(values);

    public static void Log(Span<double> values) => Apply<Logarithm>(values);

    private static void Apply<TFunction>(Span<double> values)
        where TFunction : struct, IFunction
    {
        var width = Vector<double>.Count;
        if (values.Length < width)
        {
            foreach (ref var value in values)
            {
                value = TFunction.Of(new(value))[0];
            }

            return;
        }

        // The last vector may overlap the one before it, so it is read before any is written.
        var last = new Vector<double>(values[^width..]);
        for (var i = 0; i < values.Length; i += width)
        {
            var isLast = i + width >= values.Length;
            TFunction.Of(isLast ? last : new(values[i..])).CopyTo(values[(isLast ? values.Length - width : i)..]);
        }
    }

    private readonly struct Exponential : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<double> Of(Vector<double> x) => Vector.Exp(x);
    }

    private readonly struct Logarithm : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<double> Of(Vector<double> x) => Vector.Log(x);
    }
}
