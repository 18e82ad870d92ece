namespace SurveyFit.Assessments;

/// <summary>How one estimate of r fared in one bootstrap replicate.</summary>
internal enum ReplicateEnd
{
    /// <summary>There were too few pairs or years, or the drawn life history was impossible. It has no rank.</summary>
    Failed,

    Estimated,

    /// <summary>It ranks above every estimate.</summary>
    SlopeUnidentified,

    /// <summary>I ≥ I_K. It ranks beyond every estimate, on the side of its r_conditional.</summary>
    IndexAtVirgin,
}

/// <summary>One estimate of r in one replicate. The default is a failure.</summary>
internal readonly record struct Replicated(double Rate, ReplicateEnd End)
{
    /// <summary>Whether the replicate's slope fell below the estimate, where there is an estimate of a slope.</summary>
    public bool? IsBelowEstimate { get; init; }

    public static Replicated Of(double? rate) => rate is { } known ? new(known, ReplicateEnd.Estimated) : default;
}

/// <summary>What tells one row of the summary from the others.</summary>
internal readonly record struct RateKey(string Group, string Basis, string Quantity);
