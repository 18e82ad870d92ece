namespace SurveyFit.IO.Tables;

/// <summary>A column of an open table, and what has been learnt about its values.</summary>
internal sealed class Column(int index, string name)
{
    public int Index { get; } = index;

    public string Name { get; } = name;

    public string Key { get; } = Role.Key(name);

    /// <summary>The decimal mark, once a value has called for a decision.</summary>
    public char? DecimalMark { get; set; }

    /// <summary>Whether a value with a point was read as a decimal before any decision.</summary>
    public bool TookPointAsDecimal { get; set; }

    /// <summary>The last value decoded. Sorted files repeat it for many rows.</summary>
    public (byte[] Bytes, string? Text, string? Code) Last { get; set; } = ([], null, null);
}
