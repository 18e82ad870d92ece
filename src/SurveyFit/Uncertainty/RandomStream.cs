using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;

namespace SurveyFit.Uncertainty;

/// <summary>
/// SplitMix64 (Steele et al. 2014), started from a seed and the number of a replicate or draw. Each piece of work has
/// its own stream, so no result depends on which thread ran it.
/// </summary>
internal sealed class RandomStream(int seed, long stream) : Random
{
    private ulong state = Mix(Mix((ulong)seed) + (ulong)stream);

    public override double NextDouble() => (NextBits() >> 11) * (1.0 / (1L << 53));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override int Next(int maxValue) => (int)(((NextBits() >> 32) * (ulong)maxValue) >> 32);

    public double NextNormal() => Normal.Sample(this, 0, 1);

    protected override double Sample() => NextDouble();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NextBits() => Mix(state += 0x9E3779B97F4A7C15);
}
