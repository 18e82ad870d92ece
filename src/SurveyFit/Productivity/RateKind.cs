namespace SurveyFit.Productivity;

/// <summary>The kinds of population growth rate, which must not be confused (Gedamke et al. 2007).</summary>
public enum RateKind
{
    /// <summary>Observed in the field, under the fishing and abundance of the time.</summary>
    Achieved,

    /// <summary>Given by a set of vital rates, with any fishing in them.</summary>
    Predicted,

    /// <summary>Without fishing, at one abundance.</summary>
    Conditional,

    /// <summary>Without fishing, as abundance tends to zero.</summary>
    Intrinsic,

    /// <summary>With first-year survival as high as an adult's: more than a stock may reach.</summary>
    UpperBound,

    /// <summary>A stand-in for the intrinsic rate that rests on an assumed compensation.</summary>
    Proxy,
}
