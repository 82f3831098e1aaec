# Answers the cases on standard input, which pattern-engines.js describes.

$stdin.each_line(chomp: true) do |line|
  source, *texts = line.split("\t", -1)
  pattern = Regexp.new(source)
  puts texts.map { |text| pattern.match?(text.split.map(&:to_i).pack("U*")) ? 1 : 0 }.join
end
