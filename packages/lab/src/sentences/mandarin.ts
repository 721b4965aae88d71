// The same five structures in Mandarin, with everyday words of two syllables, as one syllable alone has many homophones.
export const MANDARIN = {
  frames: [
    '{noun}在{adjective}的{noun}{place}{intransitive}。',
    '{adjective}的{noun}{transitive}了{noun}。',
    '请{transitive}{noun}{conjunction}{noun}。',
    '{noun}{question}{transitive}{adjective}的{noun}？',
    '{noun}{transitive}了正在{intransitive}的{noun}。',
  ],
  words: {
    noun: `桌子 窗户 苹果 火车 医生 月亮 报纸 森林 鸡蛋 电脑 雨伞 河流 衣服 学校 面包 飞机 眼镜 石头 老虎 地图
      牛奶 钥匙 城市 春天 邻居 铅笔 厨房 太阳 帽子 海洋 蜜蜂 沙发 故事 蔬菜 楼梯 警察 足球 镜子 公园 蜡烛
      骆驼 毛巾 信封 冰箱 草地 皮鞋 商店 轮船 蝴蝶 钢琴 饼干 枕头 手表 大象 照片 灯泡 葡萄 剪刀 屋顶 司机`,
    adjective: `安静 勇敢 圆圆 干净 古老 寒冷 聪明 柔软 新鲜 黑色 危险 年轻 甜蜜 笨重 热闹 便宜 骄傲 潮湿 透明 诚实
      奇怪 温暖 狭窄 辛苦 漂亮 简单 饥饿 整齐 遥远 幸福`,
    transitive: `打开 喜欢 修理 寻找 忘记 邀请 保护 购买 批评 发现 搬运 欢迎 检查 模仿 收拾 感谢 推动 采访 包围 想念
      打扫 测量 照顾 原谅 翻译 拒绝 表扬 种植 通知 追赶`,
    intransitive: '跑步 睡觉 唱歌 游泳 跳舞 休息 咳嗽 散步 微笑 发抖 旅行 生气 排队 洗澡 吵架 鼓掌 叹气 聊天 做梦 下棋',
    place: '上面 下面 里面 外面 前面 后面 旁边 中间',
    conjunction: '和 或者',
    question: '为什么 怎么 什么时候 在哪里',
  },
};
