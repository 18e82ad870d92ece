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

    public RowCache<Cell>? Cells { get; set; }
}

/// <summary>A value as it is written and as a code. Both are null when it is missing.</summary>
internal sealed record Cell(string? Text, string? Code);
