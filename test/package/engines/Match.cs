using System;
using System.Text;
using System.Text.RegularExpressions;

/// <summary>Answers the cases on standard input, which pattern-engines.js describes.</summary>
class Match
{
    static void Main()
    {
        for (string line; (line = Console.ReadLine()) != null;)
        {
            string[] fields = line.Split('\t');
            var answers = new StringBuilder();
            for (int index = 1; index < fields.Length; index++)
            {
                var s = new StringBuilder();
                foreach (string digits in fields[index].Split(new[] { ' ' }, StringSplitOptions.RemoveEmptyEntries))
                {
                    int n = int.Parse(digits);
                    s.Append(n > 0xFFFF ? char.ConvertFromUtf32(n) : ((char)n).ToString());
                }
                answers.Append(Regex.IsMatch(s.ToString(), fields[0]) ? '1' : '0');
            }
            Console.WriteLine(answers);
        }
    }
}
