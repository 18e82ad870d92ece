using SurveyFit.IO.Tables;

namespace SurveyFit.IO.Surveys;

/// <summary>The name of the tow in the current row. It is built anew only when the row's tow differs from the last one's.</summary>
internal sealed class TowKey(TableReader table, IEnumerable<Role> roles)
{
    private readonly Column[] columns = [.. roles.Select(table.Require)];
    private Column[] watched = [];
    private byte[] last = new byte[256];
    private int lastLength = -1;

    public string Value => string.Join('/', Array.ConvertAll(columns, column => table.Code(column) ?? "NA"));

    /// <summary>Adds columns whose change also counts as a new tow.</summary>
    public TowKey Watching(IEnumerable<Column?> others)
    {
        watched = [.. columns.Concat(others.OfType<Column>()).Distinct()];
        return this;
    }

    public bool HasChanged()
    {
        var (at, isSame) = (0, true);
        foreach (var column in watched)
        {
            var value = table.Bytes(column);
            if (at + value.Length >= last.Length)
            {
                Array.Resize(ref last, 2 * (at + value.Length));
            }

            foreach (var letter in value)
            {
                isSame &= last[at] == letter;
                last[at++] = letter;
            }

            isSame &= last[at] == 0x1F;
            last[at++] = 0x1F;
        }

        isSame &= at == lastLength;
        lastLength = at;
        return !isSame;
    }
}
